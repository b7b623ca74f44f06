package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One subpass. A null in a list is a hole. */
public final class SubpassRow implements Table.Subpass {
  public final int index;
  public final String name;
  public final List<@Nullable Reference> colors = new ArrayList<>();

  /** One entry for each of {@link #colors}. */
  public final List<@Nullable Reference> resolves = new ArrayList<>();

  public final List<@Nullable Reference> inputs = new ArrayList<>();
  public final List<AttachmentRow> preserved = new ArrayList<>();
  public @Nullable Reference depth;
  public @Nullable DepthResolve depthResolve;
  public int testedAspects;
  public int writtenAspects;
  public boolean secondary;
  public boolean dependsOnItself;
  public int viewMask;
  public String glsl = "";

  private final PassTable table;

  SubpassRow(PassTable table, int index, String name) {
    this.table = table;
    this.index = index;
    this.name = name;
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

  /** Whether it reads any input attachment. */
  public boolean hasInputs() {
    return inputs.stream().anyMatch(Objects::nonNull);
  }

  /** Its name in messages, such as {@code Deferred.Lighting}. */
  public String label() {
    return table.name + "." + name;
  }

  @Override
  public SubpassRow color(String attachment, int layout) {
    colors.add(table.reference(attachment, layout));
    resolves.add(null);
    return this;
  }

  @Override
  public SubpassRow unusedColor() {
    colors.add(null);
    resolves.add(null);
    return this;
  }

  @Override
  public SubpassRow resolveTo(String attachment, int layout) {
    resolves.set(resolves.size() - 1, table.reference(attachment, layout));
    return this;
  }

  @Override
  public SubpassRow input(String attachment, int layout) {
    inputs.add(table.reference(attachment, layout));
    return this;
  }

  @Override
  public SubpassRow unusedInput() {
    inputs.add(null);
    return this;
  }

  @Override
  public SubpassRow depth(String attachment, int layout, int tested, int written) {
    depth = table.reference(attachment, layout);
    testedAspects = tested;
    writtenAspects = written;
    return this;
  }

  @Override
  public SubpassRow resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode) {
    depthResolve = new DepthResolve(table.reference(attachment, layout), depthMode, stencilMode);
    return this;
  }

  @Override
  public SubpassRow preserve(String... attachments) {
    Arrays.stream(attachments).map(table::row).forEach(preserved::add);
    return this;
  }

  @Override
  public SubpassRow secondary() {
    secondary = true;
    return this;
  }

  @Override
  public SubpassRow viewMask(int mask) {
    viewMask = mask;
    return this;
  }

  @Override
  public SubpassRow glsl(String source) {
    glsl = source;
    return this;
  }
}
