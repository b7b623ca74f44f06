package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One subpass. A null in a list is a hole. */
public final class SubpassRow {
  public final int index;
  public final String name;
  public final List<@Nullable Reference> colors;

  /** One entry for each of {@link #colors}. */
  public final List<@Nullable Reference> resolves;

  public final List<@Nullable Reference> inputs;

  /** The textures whose descriptors the targets own, in the order of their bindings. */
  public final List<TextureRow> textures;

  public final List<AttachmentRow> preserved;
  public final @Nullable Reference depth;
  public final @Nullable DepthResolve depthResolve;
  public final int testedAspects;
  public final int writtenAspects;
  public final boolean secondary;
  public final boolean dependsOnItself;
  public final int viewMask;
  public final String glsl;
  private final String passName;

  private SubpassRow(Builder from) {
    index = from.index;
    name = from.name;
    colors = Reference.buildAll(from.colors, Reference.Pending::build);
    resolves = Reference.buildAll(from.resolves, Reference.Pending::build);
    inputs = Reference.buildAll(from.inputs, Reference.Pending::build);
    textures = List.copyOf(from.textures);
    preserved = from.preserved.stream().map(AttachmentRow.Builder::build).toList();
    depth = from.depth == null ? null : from.depth.build();
    depthResolve = from.depthResolve == null ? null : from.depthResolve.build();
    testedAspects = from.testedAspects;
    writtenAspects = from.writtenAspects;
    secondary = from.secondary;
    dependsOnItself = from.dependsOnItself;
    viewMask = from.viewMask;
    glsl = from.glsl;
    passName = from.table.name;
  }

  /** An empty subpass behind the declared ones, which has {@code stored} and draws nothing. */
  SubpassRow(
      PassTable table,
      int index,
      AttachmentRow stored,
      int viewMask,
      List<AttachmentRow> preserved) {
    var reference = new Reference(stored, stored.sampledLayout, false);
    boolean color = (stored.usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) != 0;
    this.index = index;
    this.viewMask = viewMask;
    this.preserved = List.copyOf(preserved);
    name = "the store of " + stored.name;
    colors = List.of();
    textures = List.of();
    resolves = List.of();
    inputs = color ? List.of(reference) : List.of();
    depth = color ? null : reference;
    depthResolve = null;
    testedAspects = 0;
    writtenAspects = 0;
    secondary = false;
    dependsOnItself = false;
    glsl = "";
    passName = table.name;
  }

  /** The position of {@code row} among {@code references}, or {@code VK_ATTACHMENT_UNUSED}. */
  public static int positionOf(AttachmentRow row, List<@Nullable Reference> references) {
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference != null && reference.row() == row) {
        return i;
      }
    }
    return VK_ATTACHMENT_UNUSED;
  }

  /** Whether it has {@code row} as an attachment of any kind. */
  public boolean uses(AttachmentRow row) {
    return Stream.of(colors, resolves, inputs)
            .anyMatch(all -> positionOf(row, all) != VK_ATTACHMENT_UNUSED)
        || (depth != null && depth.row() == row)
        || (depthResolve != null && depthResolve.target().row() == row);
  }

  /** Whether it reads any input attachment. */
  public boolean hasInputs() {
    return inputs.stream().anyMatch(Objects::nonNull);
  }

  /** Its name in messages, such as {@code Deferred.Lighting}. */
  public String label() {
    return passName + "." + name;
  }

  /** Receives the row from generated code. */
  static final class Builder implements Table.Subpass {
    final int index;
    boolean dependsOnItself;
    private final TableBuilder table;
    private final String name;
    private final List<Reference.@Nullable Pending> colors = new ArrayList<>();
    private final List<Reference.@Nullable Pending> resolves = new ArrayList<>();
    private final List<Reference.@Nullable Pending> inputs = new ArrayList<>();
    private final List<TextureRow> textures = new ArrayList<>();
    private final List<AttachmentRow.Builder> preserved = new ArrayList<>();
    private Reference.@Nullable Pending depth;
    private DepthResolve.@Nullable Pending depthResolve;
    private int testedAspects;
    private int writtenAspects;
    private boolean secondary;
    private int viewMask;
    private String glsl = "";
    private @Nullable SubpassRow built;

    Builder(TableBuilder table, int index, String name) {
      this.table = table;
      this.index = index;
      this.name = name;
    }

    /** The row, which is the same object for all that refer to it. */
    SubpassRow build() {
      if (built == null) {
        built = new SubpassRow(this);
      }
      return built;
    }

    @Override
    public Builder color(String attachment, int layout) {
      colors.add(table.reference(attachment, layout));
      resolves.add(null);
      return this;
    }

    @Override
    public Builder unusedColor() {
      colors.add(null);
      resolves.add(null);
      return this;
    }

    @Override
    public Builder resolveTo(String attachment, int layout) {
      resolves.set(resolves.size() - 1, table.reference(attachment, layout));
      return this;
    }

    @Override
    public Builder input(String attachment, int layout) {
      inputs.add(table.reference(attachment, layout));
      return this;
    }

    @Override
    public Builder stencilInput(String attachment, int layout) {
      inputs.add(new Reference.Pending(table.reference(attachment, layout).row(), layout, true));
      return this;
    }

    @Override
    public Builder texture(
        String attachment, int viewType, int aspect, int format, int samples, int stages) {
      return shadowTexture(
          attachment, viewType, aspect, format, samples, stages, TextureRow.NO_COMPARISON);
    }

    @Override
    public Builder shadowTexture(
        String attachment,
        int viewType,
        int aspect,
        int format,
        int samples,
        int stages,
        int compareOp) {
      textures.add(
          new TextureRow(attachment, viewType, aspect, format, samples, stages, compareOp));
      return this;
    }

    @Override
    public Builder unusedInput() {
      inputs.add(null);
      return this;
    }

    @Override
    public Builder depth(String attachment, int layout, int tested, int written) {
      depth = table.reference(attachment, layout);
      testedAspects = tested;
      writtenAspects = written;
      return this;
    }

    @Override
    public Builder resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode) {
      depthResolve =
          new DepthResolve.Pending(table.reference(attachment, layout), depthMode, stencilMode);
      return this;
    }

    @Override
    public Builder preserve(String... attachments) {
      Arrays.stream(attachments).map(table::row).forEach(preserved::add);
      return this;
    }

    @Override
    public Builder secondary() {
      secondary = true;
      return this;
    }

    @Override
    public Builder viewMask(int mask) {
      viewMask = mask;
      return this;
    }

    @Override
    public Builder glsl(String source) {
      glsl = source;
      return this;
    }
  }
}
