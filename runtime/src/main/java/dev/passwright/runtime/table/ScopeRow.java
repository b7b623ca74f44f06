package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What lies between one begin and end of dynamic rendering. A null in a list is a hole. */
public final class ScopeRow {
  /** One aspect of an attachment in a scope. */
  public record Slot(Reference image, int load, int store) {}

  private record PendingSlot(Reference.Pending image, int load, int store) {
    Slot build() {
      return new Slot(image.build(), load, store);
    }
  }

  public final List<SubpassRow> subpasses;
  public final List<@Nullable Slot> colors;

  /** One entry for each of {@link #colors}. */
  public final List<@Nullable Reference> resolves;

  public final @Nullable Slot depth;
  public final @Nullable Slot stencil;
  public final @Nullable DepthResolve depthResolve;

  private ScopeRow(Builder from) {
    subpasses = from.subpasses.stream().map(SubpassRow.Builder::build).toList();
    colors = Reference.buildAll(from.colors, PendingSlot::build);
    resolves = Reference.buildAll(from.resolves, Reference.Pending::build);
    depth = from.depth == null ? null : from.depth.build();
    stencil = from.stencil == null ? null : from.stencil.build();
    depthResolve = from.depthResolve == null ? null : from.depthResolve.build();
  }

  private ScopeRow(ScopeRow colorless) {
    subpasses = colorless.subpasses;
    colors = Collections.nCopies(1, null);
    resolves = Collections.nCopies(1, null);
    depth = colorless.depth;
    stencil = colorless.stencil;
    depthResolve = colorless.depthResolve;
  }

  ScopeRow withColorSlot() {
    return colors.isEmpty() ? new ScopeRow(this) : this;
  }

  /**
   * For each colour slot, its position among {@code references} or {@code VK_ATTACHMENT_UNUSED}.
   */
  public int[] positionsIn(List<@Nullable Reference> references) {
    return colors.stream()
        .mapToInt(
            slot ->
                slot == null
                    ? VK_ATTACHMENT_UNUSED
                    : SubpassRow.positionOf(slot.image().row(), references))
        .toArray();
  }

  Stream<Reference> references() {
    return Stream.of(
            colors.stream().flatMap(Stream::ofNullable).map(Slot::image),
            resolves.stream().flatMap(Stream::ofNullable),
            Stream.ofNullable(depth).map(Slot::image),
            Stream.ofNullable(depthResolve).map(DepthResolve::target))
        .flatMap(references -> references);
  }

  /** Whether the shader locations of some subpass differ from the slots. */
  public boolean remapsLocations() {
    for (SubpassRow subpass : subpasses) {
      int[] locations = positionsIn(subpass.colors);
      for (int slot = 0; slot < locations.length; slot++) {
        if (colors.get(slot) != null && locations[slot] != slot) {
          return true;
        }
      }
    }
    return false;
  }

  /** Receives the row from generated code. */
  static final class Builder implements Table.Scope {
    final List<SubpassRow.Builder> subpasses = new ArrayList<>();
    private final TableBuilder table;
    private final List<@Nullable PendingSlot> colors = new ArrayList<>();
    private final List<Reference.@Nullable Pending> resolves = new ArrayList<>();
    private @Nullable PendingSlot depth;
    private @Nullable PendingSlot stencil;
    private DepthResolve.@Nullable Pending depthResolve;
    private @Nullable ScopeRow built;

    Builder(TableBuilder table) {
      this.table = table;
    }

    /** The row, which is the same object for all of its subpasses. */
    ScopeRow build() {
      if (built == null) {
        built = new ScopeRow(this);
      }
      return built;
    }

    @Override
    public Builder color(String attachment, int layout, int load, int store) {
      colors.add(new PendingSlot(table.reference(attachment, layout), load, store));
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
    public Builder depth(String attachment, int layout, int load, int store) {
      depth = new PendingSlot(table.reference(attachment, layout), load, store);
      return stencilOps(VK_ATTACHMENT_LOAD_OP_DONT_CARE, VK_ATTACHMENT_STORE_OP_DONT_CARE);
    }

    @Override
    public Builder stencilOps(int load, int store) {
      stencil = new PendingSlot(requireNonNull(depth).image(), load, store);
      return this;
    }

    @Override
    public Builder resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode) {
      depthResolve =
          new DepthResolve.Pending(table.reference(attachment, layout), depthMode, stencilMode);
      return this;
    }
  }
}
