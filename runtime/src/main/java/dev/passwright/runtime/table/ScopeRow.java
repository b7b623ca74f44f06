package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lies between one begin and end of dynamic rendering. A null in a list is a hole. */
public final class ScopeRow implements Table.Scope {
  /** One aspect of an attachment in a scope. */
  public record Slot(Reference image, int load, int store) {}

  public final List<SubpassRow> subpasses = new ArrayList<>();
  public final List<@Nullable Slot> colors = new ArrayList<>();

  /** One entry for each of {@link #colors}. */
  public final List<@Nullable Reference> resolves = new ArrayList<>();

  public @Nullable Slot depth;
  public @Nullable Slot stencil;
  public @Nullable DepthResolve depthResolve;

  private final PassTable table;

  ScopeRow(PassTable table) {
    this.table = table;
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

  @Override
  public ScopeRow color(String attachment, int layout, int load, int store) {
    colors.add(new Slot(table.reference(attachment, layout), load, store));
    resolves.add(null);
    return this;
  }

  @Override
  public ScopeRow unusedColor() {
    colors.add(null);
    resolves.add(null);
    return this;
  }

  @Override
  public ScopeRow resolveTo(String attachment, int layout) {
    resolves.set(resolves.size() - 1, table.reference(attachment, layout));
    return this;
  }

  @Override
  public ScopeRow depth(String attachment, int layout, int load, int store) {
    depth = new Slot(table.reference(attachment, layout), load, store);
    return stencilOps(VK_ATTACHMENT_LOAD_OP_DONT_CARE, VK_ATTACHMENT_STORE_OP_DONT_CARE);
  }

  @Override
  public ScopeRow stencilOps(int load, int store) {
    stencil = new Slot(requireNonNull(depth).image(), load, store);
    return this;
  }

  @Override
  public ScopeRow resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode) {
    depthResolve = new DepthResolve(table.reference(attachment, layout), depthMode, stencilMode);
    return this;
  }
}
