package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.descriptor.PipelineLayout.SetLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;

/** Creates pipelines and, where the user has none, their layouts. */
final class Pipelines {
  /**
   * What a builder knows beyond the create info.
   *
   * @param sets the user's set layouts
   * @param impliedBias whether depth bias is on only because it is dynamic
   */
  record Extras(List<Long> sets, List<PipelineLayout.Push> pushes, boolean impliedBias) {
    static final Extras NONE = new Extras(List.of(), List.of(), false);
  }

  private Pipelines() {}

  static <X> Pipeline<X> create(
      SubpassHandle<X> subpass, VkGraphicsPipelineCreateInfo given, long cache, Extras extras) {
    Pass pass = subpass.pass;
    VkDevice vk = pass.device.vk();
    String name = subpass.row.label();
    // Compiling is slow, so it happens outside the device's lock.
    Cleanup own = pass.cleanup.create(pass.table.name, Function.identity());
    try (MemoryStack stack = stackPush()) {
      PipelineInfo info = new PipelineInfo(subpass, given, stack);
      if (extras.impliedBias()) {
        info.implyBias();
      }
      PipelineLayout layout =
          given.layout() != VK_NULL_HANDLE
              ? PipelineLayout.foreign(given.layout(), name)
              : own.whileOpen(name, () -> createLayout(subpass, extras, own));
      long[] handle = {0};
      try {
        int result =
            vkCreateGraphicsPipelines(vk, cache, info.withLayout(layout.handle), null, handle);
        Calls.check(result, "vkCreateGraphicsPipelines", name);
      } finally {
        java.lang.ref.Reference.reachabilityFence(info);
      }
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE, handle[0], name);
      return own.whileOpen(
          name,
          () -> {
            own.add(() -> vkDestroyPipeline(vk, handle[0], null));
            return new Pipeline<>(subpass, handle[0], layout, info.traits(), own);
          });
    } catch (RuntimeException | Error failure) {
      own.close();
      throw failure;
    }
  }

  private static PipelineLayout createLayout(
      SubpassHandle<?> subpass, Extras extras, Cleanup owner) {
    VkDevice vk = subpass.pass.device.vk();
    String name = subpass.row.label();
    List<SetLayout> sets = new ArrayList<>(extras.sets().stream().map(SetLayout::foreign).toList());
    if (!subpass.bindings.isEmpty()) {
      int inputSet = subpass.pass.table.inputSet;
      while (sets.size() < inputSet) {
        sets.add(new SetLayout(DescriptorSets.createLayout(vk, List.of(), name, owner), 0));
      }
      sets.add(inputSet, new SetLayout(subpass.inputSetLayout(), 0));
    }
    return PipelineLayout.create(
        vk, subpass.pass.device.facts.limits, sets, extras.pushes(), name, owner);
  }
}
