package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the rows of one pass. */
public final class PassTable implements Table {
  public String name = "";
  public int inputSet;
  public int waitStage;
  public int[] correlatedViews = {};
  public @Nullable Consumer<Table> singleSampledForm;
  public @Nullable String singleSampleRefusal;

  /** The pass's own attachments in declaration order, then the textures of other passes. */
  public final List<AttachmentRow> attachments = new ArrayList<>();

  public final List<SubpassRow> subpasses = new ArrayList<>();
  public final List<BarrierRow> dependencies = new ArrayList<>();
  public final List<BarrierRow> before = new ArrayList<>();
  public final List<BarrierRow> after = new ArrayList<>();
  public final ScheduleRows plain = new ScheduleRows(this, false);
  public @Nullable ScheduleRows localRead;

  private final Map<String, AttachmentRow> attachmentsByName = new HashMap<>();
  private final Map<Class<?>, AttachmentRow> attachmentsByType = new HashMap<>();
  private final Map<String, SubpassRow> subpassesByName = new HashMap<>();

  private PassTable() {}

  /** Runs a generated description. */
  public static PassTable of(Consumer<Table> description) {
    PassTable table = new PassTable();
    description.accept(table);
    return table;
  }

  /** The row of a declared name. */
  public AttachmentRow row(String attachment) {
    return requireNonNull(attachmentsByName.get(attachment), attachment);
  }

  /** The row of an attachment or texture, if this pass has it. */
  public @Nullable AttachmentRow row(Class<?> type) {
    return attachmentsByType.get(type);
  }

  /** The row whose image stands for {@code row}. */
  public AttachmentRow actual(AttachmentRow row) {
    return row.replacement == null ? row : row(row.replacement);
  }

  /** The rows that the render pass object and the framebuffer hold, in their order. */
  public List<AttachmentRow> attached() {
    return attachments.stream().filter(row -> row.attached).toList();
  }

  /** The dependencies of a subpass on itself. */
  public List<BarrierRow> selfDependencies(SubpassRow subpass) {
    return dependencies.stream()
        .filter(d -> d.from == subpass.index && d.to == subpass.index)
        .toList();
  }

  /** Whether the pass draws to several views; then all its subpasses do. */
  public boolean multiview() {
    return subpasses.get(0).viewMask != 0;
  }

  /** The number of layers that the views reach. */
  public int views() {
    int all = subpasses.stream().mapToInt(subpass -> subpass.viewMask).reduce(0, (a, b) -> a | b);
    return Integer.SIZE - Integer.numberOfLeadingZeros(all);
  }

  /** Whether any subpass resolves depth or stencil. */
  public boolean resolvesDepth() {
    return subpasses.stream().anyMatch(subpass -> subpass.depthResolve != null);
  }

  Reference reference(String attachment, int layout) {
    AttachmentRow row = row(attachment);
    row.attached = true;
    return new Reference(row, layout);
  }

  SubpassRow subpassRow(String subpass) {
    return requireNonNull(subpassesByName.get(subpass), subpass);
  }

  @Override
  public void pass(String name, int inputSet, int waitStage) {
    this.name = name;
    this.inputSet = inputSet;
    this.waitStage = waitStage;
  }

  @Override
  public void correlatedViews(int... masks) {
    correlatedViews = masks.clone();
  }

  @Override
  public void singleSampled(Consumer<Table> form) {
    singleSampledForm = form;
  }

  @Override
  public void refuseSingleSample(String reason) {
    singleSampleRefusal = reason;
  }

  @Override
  public AttachmentRow attachment(String name, Class<?> type) {
    AttachmentRow row = new AttachmentRow(attachments.size(), name, type);
    attachments.add(row);
    attachmentsByName.put(name, row);
    attachmentsByType.put(type, row);
    return row;
  }

  @Override
  public void texture(String name, Class<?> type, int layout) {
    AttachmentRow row = attachment(name, type);
    row.continues(type)
        .layouts(layout, layout)
        .sampledIn(layout)
        .usage(VK_IMAGE_USAGE_SAMPLED_BIT)
        .given();
    row.foreign = true;
  }

  @Override
  public Subpass subpass(String name) {
    SubpassRow row = new SubpassRow(this, subpasses.size(), name);
    subpasses.add(row);
    subpassesByName.put(name, row);
    return row;
  }

  @Override
  public Barrier dependency(String from, String to) {
    BarrierRow row = BarrierRow.add(dependencies, null);
    row.from = from.equals(EXTERNAL) ? VK_SUBPASS_EXTERNAL : subpassRow(from).index;
    row.to = to.equals(EXTERNAL) ? VK_SUBPASS_EXTERNAL : subpassRow(to).index;
    if (from.equals(to)) {
      subpassRow(to).dependsOnItself = true;
    }
    return row;
  }

  @Override
  public Barrier beforeLateStore(String attachment, String subpass) {
    BarrierRow row = BarrierRow.add(row(attachment).lateStore, null);
    row.from = subpassRow(subpass).index;
    return row;
  }

  @Override
  public Barrier afterLateStore(String attachment) {
    BarrierRow row = BarrierRow.add(row(attachment).lateStore, null);
    row.to = VK_SUBPASS_EXTERNAL;
    return row;
  }

  @Override
  public Barrier before(String attachment) {
    return BarrierRow.add(before, row(attachment));
  }

  @Override
  public Barrier after(String attachment) {
    return BarrierRow.add(after, row(attachment));
  }

  @Override
  public Schedule schedule() {
    return plain;
  }

  @Override
  public Schedule localReadSchedule() {
    if (localRead == null) {
      localRead = new ScheduleRows(this, true);
    }
    return localRead;
  }
}
