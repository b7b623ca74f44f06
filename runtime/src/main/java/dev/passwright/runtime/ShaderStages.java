package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;
import static org.lwjgl.vulkan.VK10.vkDestroyShaderModule;

import dev.passwright.runtime.backend.Calls;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** The SPIR-V of a pipeline builder, and its short-lived shader modules. */
final class ShaderStages {
  private static final int MAGIC = 0x07230203;
  private static final int HEADER_BYTES = 20;
  private static final int OP_ENTRY_POINT = 15;

  /** The position is both SPIR-V's execution model and the number of Vulkan's stage bit. */
  private static final List<String> STAGES =
      List.of("vertex", "tessellation control", "tessellation evaluation", "geometry", "fragment");

  private final String owner;
  private final Map<Integer, ByteBuffer> code = new TreeMap<>();

  ShaderStages(String owner) {
    this.owner = owner;
  }

  /** Keeps an aligned native copy, so that any buffer will do and the user may free theirs. */
  void put(int stage, ByteBuffer spirv) {
    ByteBuffer copy = BufferUtils.createByteBuffer(spirv.remaining()).put(spirv.duplicate()).flip();
    if (!isWhole(copy)) {
      throw new IllegalArgumentException(
          owner
              + ": the shader is not a whole SPIR-V module. Pass the compiler's output, between the buffer's position and limit.");
    }
    int model = Integer.numberOfTrailingZeros(stage);
    if (model < STAGES.size() && !hasEntryPoint(copy, model)) {
      throw new IllegalArgumentException(
          owner
              + ": the SPIR-V given as the "
              + STAGES.get(model)
              + " shader has no entry point for that stage. Are two shaders swapped?");
    }
    code.put(stage, copy);
  }

  boolean isEmptyOrOnlyFragment() {
    return code.keySet().stream().allMatch(stage -> stage == VK_SHADER_STAGE_FRAGMENT_BIT);
  }

  /** Creates the modules for as long as {@code use} runs. */
  <T> T withModules(
      VkDevice vk, MemoryStack stack, Function<VkPipelineShaderStageCreateInfo.Buffer, T> use) {
    List<Long> modules = new ArrayList<>();
    try {
      var stages = VkPipelineShaderStageCreateInfo.calloc(code.size(), stack);
      code.forEach(
          (stage, spirv) -> {
            long[] module = {0};
            Calls.check(
                vkCreateShaderModule(
                    vk,
                    VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv),
                    null,
                    module),
                "vkCreateShaderModule",
                owner);
            modules.add(module[0]);
            stages.get().sType$Default().stage(stage).module(module[0]).pName(stack.UTF8("main"));
          });
      return use.apply(stages.flip());
    } finally {
      modules.forEach(module -> vkDestroyShaderModule(vk, module, null));
    }
  }

  /** Drivers trust their input, so text or a file that was cut short would crash them. */
  private static boolean isWhole(ByteBuffer spirv) {
    if (spirv.limit() <= HEADER_BYTES
        || spirv.limit() % Integer.BYTES != 0
        || spirv.getInt(0) != MAGIC) {
      return false;
    }
    int at = HEADER_BYTES;
    while (at < spirv.limit() && spirv.getInt(at) >>> 16 != 0) {
      at += (spirv.getInt(at) >>> 16) * Integer.BYTES;
    }
    return at == spirv.limit();
  }

  private static boolean hasEntryPoint(ByteBuffer whole, int model) {
    for (int at = HEADER_BYTES;
        at + Integer.BYTES < whole.limit();
        at += (whole.getInt(at) >>> 16) * Integer.BYTES) {
      if ((whole.getInt(at) & 0xFFFF) == OP_ENTRY_POINT
          && whole.getInt(at + Integer.BYTES) == model) {
        return true;
      }
    }
    return false;
  }
}
