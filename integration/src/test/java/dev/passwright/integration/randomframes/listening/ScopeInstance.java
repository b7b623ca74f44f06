package dev.passwright.integration.randomframes.listening;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** What lies between {@code vkCmdBeginRendering} and {@code vkCmdEndRendering}. */
final class ScopeInstance extends Instance {
  private record Slot(Target target, int load, int store, @Nullable Target resolve) {}

  /** The location of each colour slot. */
  List<Integer> locations;

  private final Map<Integer, Target> colors = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final int viewMask;

  ScopeInstance(Timeline timeline, Inventory objects, VkRenderingInfo info) {
    super(timeline);
    viewMask = info.viewMask();
    locations = IntStream.range(0, info.colorAttachmentCount()).boxed().toList();
    for (int i : locations) {
      add(objects, info, requireNonNull(info.pColorAttachments()).get(i), VK_IMAGE_ASPECT_COLOR_BIT)
          .ifPresent(it -> colors.put(i, it));
    }
    add(objects, info, info.pDepthAttachment(), VK_IMAGE_ASPECT_DEPTH_BIT);
    add(objects, info, info.pStencilAttachment(), VK_IMAGE_ASPECT_STENCIL_BIT);
    timeline.stretch++;
    forEachSlot("the load", slot -> slot.target.load(slot.load));
  }

  @Override
  Target color(int location) {
    return requireNonNull(colors.get(locations.indexOf(location)));
  }

  @Override
  Target tested(int aspect) {
    return slots.stream()
        .map(Slot::target)
        .filter(it -> it.aspect() == aspect)
        .findFirst()
        .orElseThrow();
  }

  @Override
  int viewMask() {
    return viewMask;
  }

  @Override
  void end() {
    forEachSlot(
        "the resolve",
        slot -> slot.resolve == null ? List.of() : slot.target.resolve(slot.resolve));
    forEachSlot("the store", slot -> slot.target.store(slot.store, written));
    timeline.stretch++;
  }

  private void forEachSlot(String name, Function<Slot, List<Touch>> touches) {
    slots.forEach(slot -> command(name, touches.apply(slot)));
  }

  private Optional<Target> add(
      Inventory objects, VkRenderingInfo info, @Nullable VkRenderingAttachmentInfo it, int aspect) {
    if (it == null || it.imageView() == VK_NULL_HANDLE) {
      return Optional.empty();
    }
    int layers = Target.layers(viewMask, info.layerCount());
    var area = new Extent(info.renderArea().extent().width(), info.renderArea().extent().height());
    var target = new Target(objects.view(it.imageView()), aspect, layers, area, it.imageLayout());
    Target resolve =
        it.resolveMode() == 0
            ? null
            : new Target(
                objects.view(it.resolveImageView()), aspect, layers, area, it.resolveImageLayout());
    slots.add(new Slot(target, it.loadOp(), it.storeOp(), resolve));
    return Optional.of(target);
  }
}
