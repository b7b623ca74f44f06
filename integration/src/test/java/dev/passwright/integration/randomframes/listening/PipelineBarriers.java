package dev.passwright.integration.randomframes.listening;

import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Event.Dependency;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.support.Interceptor.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier2;

/** Reads one {@code vkCmdPipelineBarrier} of either version. */
final class PipelineBarriers {
  private final Inventory objects;
  private final int scope;
  private final List<Dependency> dependencies = new ArrayList<>();
  private final List<Event.Transition> transitions = new ArrayList<>();

  /** Inside a render pass instance, both scopes are limited to the stretch {@code scope}. */
  PipelineBarriers(Inventory objects, int scope) {
    this.objects = objects;
    this.scope = scope;
  }

  PipelineBarriers first(Call call) {
    int src = (int) call.argument(1);
    int dst = (int) call.argument(2);
    memory(new Masks(src, 0), new Masks(dst, 0));
    for (int i = 0; i < (int) call.argument(4); i++) {
      VkMemoryBarrier it = VkMemoryBarrier.create(call.argument(5), i + 1).get(i);
      memory(new Masks(src, it.srcAccessMask()), new Masks(dst, it.dstAccessMask()));
    }
    for (int i = 0; i < (int) call.argument(8); i++) {
      VkImageMemoryBarrier it = VkImageMemoryBarrier.create(call.argument(9), i + 1).get(i);
      image(
          new Masks(src, it.srcAccessMask()),
          new Masks(dst, it.dstAccessMask()),
          View.of(objects.image(it.image()), it.subresourceRange()),
          it.oldLayout(),
          it.newLayout());
    }
    return this;
  }

  PipelineBarriers second(VkDependencyInfo info) {
    for (VkMemoryBarrier2 it : Structs.list(info.pMemoryBarriers(), same -> same)) {
      memory(
          masks(it.srcStageMask(), it.srcAccessMask()),
          masks(it.dstStageMask(), it.dstAccessMask()));
    }
    for (VkImageMemoryBarrier2 it : Structs.list(info.pImageMemoryBarriers(), same -> same)) {
      image(
          masks(it.srcStageMask(), it.srcAccessMask()),
          masks(it.dstStageMask(), it.dstAccessMask()),
          View.of(objects.image(it.image()), it.subresourceRange()),
          it.oldLayout(),
          it.newLayout());
    }
    return this;
  }

  void addTo(Timeline timeline, String name) {
    timeline.barrier(name, timeline.stretch, dependencies, transitions);
  }

  /** Fails on a flag that only the second version has, as the hazard model knows none of them. */
  private static Masks masks(long stages, long access) {
    return new Masks(Math.toIntExact(stages), Math.toIntExact(access));
  }

  private void memory(Masks src, Masks dst) {
    dependencies.add(new Dependency(scope, scope, src, dst, null));
  }

  private void image(Masks src, Masks dst, View range, int from, int to) {
    var dependency = new Dependency(scope, scope, src, dst, Set.copyOf(range.cells()));
    dependencies.add(dependency);
    transitions.add(new Event.Transition(range.cells(), from, to, List.of(dependency)));
  }
}
