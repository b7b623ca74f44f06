package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.ScheduleRows;
import dev.passwright.runtime.table.ScopeRow;
import dev.passwright.runtime.table.SubpassRow;
import org.jspecify.annotations.Nullable;

/**
 * Which back end a pass runs on, and why.
 *
 * @param schedule the schedule of dynamic rendering, or null for a render pass object
 */
public record BackendChoice(@Nullable ScheduleRows schedule, String reason) {
  /** Chooses as the user asked, or throws where that is impossible. */
  public static BackendChoice of(SettledPass settled, Backend wanted) {
    if (wanted == Backend.RENDER_PASS) {
      return new BackendChoice(null, "render passes were asked for");
    }
    BackendChoice dynamic = dynamic(settled);
    if (wanted == Backend.DYNAMIC) {
      if (dynamic.schedule == null) {
        throw new UnsupportedPassException(
            settled.table().name
                + " cannot use dynamic rendering: "
                + dynamic.reason
                + ". Use Backend.AUTO or Backend.RENDER_PASS.");
      }
      return new BackendChoice(dynamic.schedule, "dynamic rendering was asked for");
    }
    if (dynamic.schedule != null && dynamic.schedule.cost != null) {
      return new BackendChoice(null, "dynamic rendering would cost more: " + dynamic.schedule.cost);
    }
    return dynamic;
  }

  /** The best schedule that the device can run, or the reason that there is none. */
  public static BackendChoice dynamic(SettledPass settled) {
    if (!settled.facts().has(Feature.DYNAMIC_RENDERING)) {
      return new BackendChoice(
          null, "the device does not enable " + Feature.DYNAMIC_RENDERING.description());
    }
    ScheduleRows plain = settled.table().plain;
    ScheduleRows localRead = settled.table().localRead;
    String refusal = plain.refusal;
    if (localRead != null) {
      String obstacle = obstacle(settled, localRead);
      if (obstacle == null) {
        return new BackendChoice(
            localRead, "dynamic rendering with local read costs no extra load or store");
      }
      refusal = refusal == null ? null : obstacle;
    }
    return refusal == null
        ? new BackendChoice(plain, "dynamic rendering costs no extra load or store")
        : new BackendChoice(null, refusal);
  }

  private static @Nullable String obstacle(SettledPass settled, ScheduleRows schedule) {
    if (schedule.refusal != null) {
      return schedule.refusal;
    }
    DeviceFacts facts = settled.facts();
    if (!facts.has(Feature.DYNAMIC_RENDERING_LOCAL_READ)) {
      return settled.table().plain.refusal
          + ", which needs "
          + Feature.DYNAMIC_RENDERING_LOCAL_READ.description();
    }
    for (SubpassRow subpass : settled.table().subpasses) {
      String obstacle = scopeObstacle(settled, subpass, schedule.scopes.get(subpass.index));
      if (obstacle != null) {
        return obstacle;
      }
    }
    return null;
  }

  private static @Nullable String scopeObstacle(
      SettledPass settled, SubpassRow subpass, ScopeRow scope) {
    DeviceFacts facts = settled.facts();
    if (scope.colors.size() > facts.limits.maxColorAttachments()) {
      return subpass.name
          + " needs "
          + scope.colors.size()
          + " colour attachments in its scope, but maxColorAttachments is "
          + facts.limits.maxColorAttachments();
    }
    for (Reference input : subpass.inputs) {
      if (input == null || settled.format(input.row()) == VK_FORMAT_UNDEFINED) {
        continue;
      }
      String reads =
          subpass.name + " reads " + input.row().name + " as input, which needs the property ";
      if (!facts.localRead.depthStencil() && !Formats.isColor(settled.format(input.row()))) {
        return reads + "dynamicRenderingLocalReadDepthStencilAttachments";
      }
      if (facts.inputsNeedLocations
          && !facts.has(Feature.INDEPENDENT_BLEND)
          && Formats.isColor(settled.format(input.row()))
          && SubpassRow.positionOf(input.row(), subpass.colors) == VK_ATTACHMENT_UNUSED) {
        return subpass.name
            + " reads "
            + input.row().name
            + " as input, which on this driver needs "
            + Feature.INDEPENDENT_BLEND.description();
      }
      if (!facts.localRead.multisampled() && settled.samples(input.row()) > 1) {
        return reads + "dynamicRenderingLocalReadMultisampledAttachments";
      }
    }
    // Without independent blending, the slots that a subpass leaves alone share its blend state.
    if (!facts.has(Feature.INDEPENDENT_BLEND) && scope.remapsLocations()) {
      for (ScopeRow.Slot slot : scope.colors) {
        int format = slot == null ? VK_FORMAT_UNDEFINED : settled.format(slot.image().row());
        if (slot != null && format != VK_FORMAT_UNDEFINED && !facts.blends(format)) {
          return slot.image().row().name
              + " cannot blend and shares a scope with "
              + subpass.name
              + ", which needs "
              + Feature.INDEPENDENT_BLEND.description();
        }
      }
    }
    return null;
  }
}
