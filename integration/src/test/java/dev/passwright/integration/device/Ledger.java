package dev.passwright.integration.device;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Interceptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.lwjgl.system.MemoryUtil;

/** Counts the Vulkan objects that are alive, and makes one call that creates or allocates fail. */
final class Ledger {
  static final int FAILURE = VK_ERROR_OUT_OF_DEVICE_MEMORY;

  private static final List<String> KINDS =
      List.of(
          "Image",
          "ImageView",
          "Sampler",
          "RenderPass",
          "Framebuffer",
          "DescriptorSetLayout",
          "DescriptorPool",
          "PipelineLayout",
          "ShaderModule");

  private final Map<String, Integer> alive = new HashMap<>();
  private final Set<String> failed = new TreeSet<>();
  private int callsBeforeFailure = Integer.MAX_VALUE;

  Ledger(Interceptor calls) {
    for (String kind : KINDS) {
      follow(calls, kind, "vkCreate" + kind, "vkDestroy" + kind);
    }
    follow(calls, "Pipeline", "vkCreateGraphicsPipelines", "vkDestroyPipeline");
    calls.around(
        "vkCreateComputePipelines", call -> create("Pipeline", "vkCreateComputePipelines", call));
    follow(calls, "Memory", "vkAllocateMemory", "vkFreeMemory");
    calls.around("vkCreateRenderPass2", call -> create("RenderPass", "vkCreateRenderPass2", call));
    for (String function : List.of("vkAllocateDescriptorSets", "vkBindImageMemory")) {
      calls.around(function, call -> attempt(function, call));
    }
  }

  /** Lets {@code count} calls through and fails the rest, since VMA tries again after a failure. */
  void failAfter(int count) {
    callsBeforeFailure = count;
  }

  /** Stops failing calls, and says whether any did fail. */
  boolean heal() {
    boolean struck = callsBeforeFailure < 0;
    callsBeforeFailure = Integer.MAX_VALUE;
    return struck;
  }

  /** The functions that have been made to fail. */
  Set<String> failed() {
    return failed;
  }

  /** How many objects there are of each kind that has any. */
  Map<String, Integer> alive() {
    alive.values().removeIf(count -> count == 0);
    return Map.copyOf(alive);
  }

  /** The blocks that LWJGL's allocator, which VMA shares, has handed out and not got back. */
  static int nativeBlocks() {
    AtomicInteger blocks = new AtomicInteger();
    MemoryUtil.memReport((address, size, threadId, threadName, trace) -> blocks.incrementAndGet());
    return blocks.get();
  }

  private void follow(Interceptor calls, String kind, String create, String destroy) {
    calls.around(create, call -> create(kind, create, call));
    calls.after(
        destroy,
        call -> alive.merge(kind, call.argument(1) == VK_NULL_HANDLE ? 0 : -1, Integer::sum));
  }

  private int create(String kind, String function, Interceptor.Call call) {
    int result = attempt(function, call);
    alive.merge(kind, result == VK_SUCCESS ? 1 : 0, Integer::sum);
    return result;
  }

  private int attempt(String function, Interceptor.Call call) {
    if (--callsBeforeFailure >= 0) {
      return call.proceed();
    }
    failed.add(function);
    return FAILURE;
  }
}
