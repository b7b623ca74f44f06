package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE_LAYOUT;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineLayout;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;

/** Creates pipelines and, where the user has none, their layouts. */
final class Pipelines {
  /** A range of push constants. */
  record Push(int stages, int offset, int size) {}

  /** The user's share of a pipeline layout. */
  record Layout(List<Long> sets, List<Push> pushes) {}

  private Pipelines() {}

  static <X> Pipeline<X> create(
      SubpassHandle<X> subpass, VkGraphicsPipelineCreateInfo given, long cache, Layout wanted) {
    Pass pass = subpass.pass;
    VkDevice vk = pass.device.vk();
    String name = subpass.row.label();
    // Compiling is slow, so it happens outside the device's lock.
    Cleanup own = pass.cleanup.create(pass.table.name, Function.identity());
    try (MemoryStack stack = stackPush()) {
      PipelineInfo info = new PipelineInfo(subpass, given, stack);
      long layout =
          given.layout() != VK_NULL_HANDLE
              ? given.layout()
              : own.whileOpen(name, () -> createLayout(subpass, wanted, own));
      long[] handle = {0};
      try {
        int result = vkCreateGraphicsPipelines(vk, cache, info.withLayout(layout), null, handle);
        Calls.check(result, "vkCreateGraphicsPipelines", name);
      } finally {
        java.lang.ref.Reference.reachabilityFence(info);
      }
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE, handle[0], name);
      return own.whileOpen(
          name,
          () -> {
            own.add(() -> vkDestroyPipeline(vk, handle[0], null));
            return new Pipeline<>(subpass, handle[0], layout, info.fixed(), own);
          });
    } catch (RuntimeException | Error failure) {
      own.close();
      throw failure;
    }
  }

  private static long createLayout(SubpassHandle<?> subpass, Layout wanted, Cleanup owner) {
    VkDevice vk = subpass.pass.device.vk();
    String name = subpass.row.label();
    List<Long> sets = new ArrayList<>(wanted.sets());
    if (!subpass.bindings.isEmpty()) {
      int inputSet = subpass.pass.table.inputSet;
      while (sets.size() < inputSet) {
        sets.add(DescriptorSets.createLayout(vk, List.of(), name, owner));
      }
      sets.add(inputSet, subpass.inputSetLayout());
    }
    int most = subpass.pass.device.facts.limits.maxBoundDescriptorSets();
    if (sets.size() > most) {
      throw new UnsupportedPassException(
          name
              + ": the pipeline has "
              + sets.size()
              + " descriptor sets, but maxBoundDescriptorSets is "
              + most
              + ".");
    }
    try (MemoryStack stack = stackPush()) {
      var ranges = VkPushConstantRange.calloc(wanted.pushes().size(), stack);
      wanted.pushes().forEach(push -> ranges.get().set(push.stages(), push.offset(), push.size()));
      VkPipelineLayoutCreateInfo info =
          VkPipelineLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pSetLayouts(stack.longs(sets.stream().mapToLong(Long::longValue).toArray()))
              .pPushConstantRanges(ranges.flip());
      long[] layout = {0};
      Calls.check(vkCreatePipelineLayout(vk, info, null, layout), "vkCreatePipelineLayout", name);
      owner.add(() -> vkDestroyPipelineLayout(vk, layout[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE_LAYOUT, layout[0], name);
      return layout[0];
    }
  }
}
