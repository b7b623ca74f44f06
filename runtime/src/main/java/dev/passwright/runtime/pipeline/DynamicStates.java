package dev.passwright.runtime.pipeline;

import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_CULL_MODE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_OP;

import dev.passwright.runtime.UnsupportedPassException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VKCapabilitiesDevice;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;

/** The {@code VkDynamicState}s of one pipeline, while its description is completed. */
public final class DynamicStates {
  private final Set<Integer> states = new LinkedHashSet<>();

  public DynamicStates(int... given) {
    Arrays.stream(given).forEach(states::add);
  }

  public static DynamicStates of(@Nullable VkPipelineDynamicStateCreateInfo info) {
    DynamicStates dynamic = new DynamicStates();
    IntBuffer given = info == null ? null : info.pDynamicStates();
    for (int i = 0; given != null && i < given.limit(); i++) {
      dynamic.add(given.get(i));
    }
    return dynamic;
  }

  public boolean has(int state) {
    return states.contains(state);
  }

  void add(int state) {
    states.add(state);
  }

  void remove(int state) {
    states.remove(state);
  }

  /** Whether depth bias is dynamic with nothing but the pipeline to switch it on. */
  public boolean impliesBias() {
    return has(VK_DYNAMIC_STATE_DEPTH_BIAS) && !has(VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE);
  }

  /** The states of Vulkan 1.0 that are not among these, each as the bit of its number. */
  public int fixedStates() {
    return IntStream.rangeClosed(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_STENCIL_REFERENCE)
        .filter(state -> !has(state))
        .map(state -> 1 << state)
        .sum();
  }

  /** Throws if one of the states that Vulkan 1.3 added has no command on this device. */
  void requireSupport(VKCapabilitiesDevice device, String owner) {
    for (int state : states) {
      String extension = null;
      if (state >= VK_DYNAMIC_STATE_CULL_MODE && state <= VK_DYNAMIC_STATE_STENCIL_OP) {
        extension = device.VK_EXT_extended_dynamic_state ? null : "VK_EXT_extended_dynamic_state";
      } else if (state == VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE
          || state == VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE
          || state == VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE) {
        extension = device.VK_EXT_extended_dynamic_state2 ? null : "VK_EXT_extended_dynamic_state2";
      }
      if (extension != null && device.apiVersion < VK_API_VERSION_1_3) {
        throw new UnsupportedPassException(
            owner
                + ": the pipeline has the dynamic state "
                + state
                + ", which needs Vulkan 1.3 or "
                + extension
                + ".");
      }
    }
  }

  public VkPipelineDynamicStateCreateInfo describe(MemoryStack stack) {
    return VkPipelineDynamicStateCreateInfo.calloc(stack)
        .sType$Default()
        .pDynamicStates(stack.ints(states.stream().mapToInt(Integer::intValue).toArray()));
  }
}
