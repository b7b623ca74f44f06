package dev.passwright.runtime.frame;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.frame.UseRow.Kind;
import dev.passwright.runtime.spi.FrameTable;
import dev.passwright.runtime.spi.Table;
import dev.passwright.runtime.table.PassTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the rows of one frame. Nothing changes them once {@link #of} has returned. */
public final class FrameRows {
  private final List<ImageRow> images = new ArrayList<>();
  private final Map<String, PartRow> parts = new LinkedHashMap<>();
  private final List<WorkRow> works = new ArrayList<>();
  private final List<NodeRow> nodes = new ArrayList<>();
  private String name = "";
  private int inputSet;
  private int waitStage;
  private @Nullable Consumer<FrameTable> singleSampled;
  private @Nullable String singleSampleRefusal;

  private FrameRows() {}

  /** Runs a generated description. */
  public static FrameRows of(Consumer<FrameTable> description) {
    FrameRows rows = new FrameRows();
    description.accept(rows.new Filler());
    return rows;
  }

  /** The rows for a run-time sample count. */
  public FrameRows withSamples(int count) {
    if (count == 1 && singleSampleRefusal != null) {
      throw new UnsupportedPassException(
          name + " cannot run with 1 sample: " + singleSampleRefusal + ".");
    }
    return count == 1 && singleSampled != null ? of(singleSampled) : this;
  }

  /** The name of the declaration. */
  public String name() {
    return name;
  }

  /** The number of each step's descriptor set. */
  public int inputSet() {
    return inputSet;
  }

  /** The stages that wait for an acquire. */
  public int waitStage() {
    return waitStage;
  }

  /** The images, in order. */
  public List<ImageRow> images() {
    return Collections.unmodifiableList(images);
  }

  /** The works in order. The last one ends the frame. */
  public List<WorkRow> works() {
    return Collections.unmodifiableList(works);
  }

  /** What lies behind each state of the recorder, in the order of those. */
  public List<NodeRow> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** The image or slice of a declared name. */
  public PartRow part(String declared) {
    return requireNonNull(parts.get(declared), declared);
  }

  /** The image or slice that the user names by its type. */
  public PartRow part(Class<?> type) {
    return parts.values().stream()
        .filter(part -> part.type == type)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getName() + " is not an image or slice of " + name + "."));
  }

  /** The step that the user names by its type. */
  public NodeRow step(Class<?> type) {
    return nodes.stream()
        .filter(node -> node.type == type)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(type.getName() + " is not a step of " + name + "."));
  }

  /** The step of this type, which has to be a subpass. */
  public NodeRow subpass(Class<?> type) {
    NodeRow step = step(type);
    if (requireNonNull(step.work).pass == null) {
      throw new IllegalArgumentException(label(step.name) + " is not a subpass.");
    }
    return step;
  }

  /**
   * The type of what stands for a multisampled image in this form of the frame, or else its own.
   */
  public Class<?> replacement(Class<?> type) {
    for (int i = 0; i < images.size(); i++) {
      ImageRow image = images.get(i);
      if (image.replacement != null && part(image.name).type == type) {
        return part(image.replacement).type;
      }
    }
    return type;
  }

  /**
   * The image whose clear value a part starts from in a work. A resolve target that is drawn to in
   * place of a multisampled image starts as that image would.
   */
  public ImageRow startsAs(WorkRow work, PartRow part) {
    for (int i = 0; i < images.size(); i++) {
      ImageRow image = images.get(i);
      if (part.name.equals(image.replacement) && work.index <= image.replacedUpTo) {
        return image;
      }
    }
    return part.image;
  }

  /** The image that stands for {@code image} in this form of the frame. */
  public ImageRow actual(ImageRow image) {
    return image.replacement == null ? image : part(image.replacement).image;
  }

  /** The length of an image's chain of {@code orElse}. */
  int standIns(ImageRow image) {
    return image.orElse == null ? 0 : 1 + standIns(part(image.orElse).image);
  }

  /** The layout in which the frame leaves an image for what follows it. */
  public int finalLayout(ImageRow image) {
    return works.get(works.size() - 1).uses.stream()
        .filter(use -> use.part.image == image)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    label(image.name)
                        + " is not handed over. Say what it is used for with after = ...."))
        .layout;
  }

  /** The name of an image or step in messages, such as {@code Game.Hdr}. */
  public String label(String member) {
    return name + "." + member;
  }

  /** Takes the rows from generated code. */
  private final class Filler implements FrameTable {
    private @Nullable NodeRow group;
    private @Nullable UseRow lastUse;

    @Override
    public void frame(String declared, int set, int stages) {
      name = declared;
      inputSet = set;
      waitStage = stages;
    }

    @Override
    public void singleSampled(Consumer<FrameTable> form) {
      singleSampled = form;
    }

    @Override
    public void refuseSingleSample(String reason) {
      singleSampleRefusal = reason;
    }

    @Override
    public ImageRow image(String declared, Class<?> type) {
      ImageRow image = new ImageRow(images.size(), declared);
      images.add(image);
      parts.put(declared, new PartRow(declared, type, image));
      return image;
    }

    @Override
    public Slice slice(String declared, Class<?> type, String image) {
      PartRow slice = new PartRow(declared, type, part(image).image);
      parts.put(declared, slice);
      return slice;
    }

    @Override
    public Node group(String declared) {
      group = node(declared, null, null);
      return group;
    }

    @Override
    public void endGroup() {
      NodeRow ended = requireNonNull(group);
      ended.next = node("the end of " + ended.name, null, null).next;
      group = ended.group;
    }

    @Override
    public void renderPass(Consumer<Table> pass) {
      works.add(new WorkRow(works.size(), WorkRow.Kind.PASS, PassTable.of(pass), ""));
    }

    @Override
    public void compute(String glsl) {
      works.add(new WorkRow(works.size(), WorkRow.Kind.COMPUTE, null, glsl));
    }

    @Override
    public void transfer() {
      works.add(new WorkRow(works.size(), WorkRow.Kind.TRANSFER, null, ""));
    }

    @Override
    public void crop() {
      works.add(new WorkRow(works.size(), WorkRow.Kind.CROP, null, ""));
    }

    @Override
    public void bufferTransfer() {
      works.add(new WorkRow(works.size(), WorkRow.Kind.BUFFER_TRANSFER, null, ""));
    }

    @Override
    public void end() {
      works.add(new WorkRow(works.size(), WorkRow.Kind.END, null, ""));
      node("the end", null, work());
    }

    @Override
    public Node step(String declared, Class<?> type) {
      NodeRow step = node(declared, type, work());
      work().steps.add(step);
      return step;
    }

    @Override
    public Use attachment(String part, Need need) {
      return use(work().uses, Kind.ATTACHMENT, part, need, VK_IMAGE_LAYOUT_UNDEFINED);
    }

    @Override
    public Use texture(String part, int layout) {
      return use(work().uses, Kind.TEXTURE, part, Need.DEFINED, layout);
    }

    @Override
    public Use standIn(String part, int layout) {
      return use(
          work().uses.get(work().uses.size() - 1).standIns,
          Kind.TEXTURE,
          part,
          Need.DEFINED,
          layout);
    }

    @Override
    public Use storage(String part, Need need) {
      return use(work().uses, Kind.STORAGE, part, need, VK_IMAGE_LAYOUT_GENERAL);
    }

    @Override
    public Use source(String part) {
      return use(
          work().uses, Kind.SOURCE, part, Need.DEFINED, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
    }

    @Override
    public Use destination(String part) {
      return use(
          work().uses, Kind.DESTINATION, part, Need.NOTHING, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    }

    @Override
    public Use handOver(String image, int layout) {
      return use(work().uses, Kind.HANDED_OVER, image, Need.DEFINED, layout);
    }

    @Override
    public Use fill() {
      UseRow filled = requireNonNull(lastUse);
      filled.fill =
          new UseRow(
              Kind.DESTINATION, filled.part, Need.NOTHING, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
      return filled.fill;
    }

    @Override
    public Use fillFrom(String part) {
      UseRow source =
          new UseRow(Kind.SOURCE, part(part), Need.DEFINED, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
      requireNonNull(requireNonNull(lastUse).fill).sources.add(source);
      return source;
    }

    @Override
    public Use buffer(String declared) {
      BarrierMasks masks = new BarrierMasks();
      work().buffers.add(masks);
      return masks;
    }

    private UseRow use(List<UseRow> list, Kind kind, String part, Need need, int layout) {
      UseRow use = new UseRow(kind, part(part), need, layout);
      list.add(use);
      lastUse = use;
      return use;
    }

    private NodeRow node(String declared, @Nullable Class<?> type, @Nullable WorkRow work) {
      NodeRow node = new NodeRow(nodes.size(), declared, type, group, work);
      nodes.add(node);
      return node;
    }

    private WorkRow work() {
      return works.get(works.size() - 1);
    }
  }
}
