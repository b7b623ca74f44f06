package dev.passwright.runtime.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;
import static org.lwjgl.vulkan.VK10.vkDestroyShaderModule;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.shader.Program;
import dev.passwright.runtime.shader.ShaderCode;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.ShaderStage;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkSpecializationInfo;
import org.lwjgl.vulkan.VkSpecializationMapEntry;

/** The SPIR-V of a pipeline builder, and its short-lived shader modules. */
public final class ShaderStages {
  private final String owner;
  private final Map<Integer, ShaderCode> code = new TreeMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, Integer> constants = new TreeMap<>();
  private final Map<Integer, String> constantTypes = new TreeMap<>();

  public ShaderStages(String owner) {
    this.owner = owner;
  }

  /** Keeps a copy, so that any buffer will do and the user may free theirs. */
  public void put(int bit, ByteBuffer spirv) {
    ShaderCode shader = new ShaderCode(owner, spirv);
    ShaderStage stage = ShaderStage.of(bit);
    if (Integer.bitCount(bit) != 1) {
      throw refuse("a shader has one stage, not the stages 0x" + Integer.toHexString(bit));
    }
    if (stage != null && shader.names(stage).isEmpty()) {
      throw new IllegalArgumentException(
          owner
              + ": the SPIR-V given as the "
              + stage
              + " has no entry point for that stage. Are two shaders swapped?");
    }
    code.put(bit, shader);
  }

  public void entryPoint(int bit, String name) {
    names.put(bit, requireNonNull(name, "name"));
  }

  public void specialize(int id, int value) {
    specialize(id, "int", value);
  }

  public void specialize(int id, float value) {
    specialize(id, "float", Float.floatToRawIntBits(value));
  }

  public void specialize(int id, boolean value) {
    specialize(id, "bool", value ? 1 : 0);
  }

  private void specialize(int id, String type, int bits) {
    constants.put(id, bits);
    constantTypes.put(id, type);
  }

  public boolean isEmptyOrOnlyFragment() {
    return code.keySet().stream().allMatch(stage -> stage == VK_SHADER_STAGE_FRAGMENT_BIT);
  }

  /** The shader of a stage as the builder has it, if there is one. */
  public @Nullable EntryPoint read(ShaderStage stage) {
    ShaderCode shader = code.get(stage.bit);
    return shader == null ? null : shader.read(stage, name(stage.bit, shader), constants);
  }

  /** Describes the stages, as yet without modules. */
  public Modules describe(VkDevice vk, MemoryStack stack) {
    if (!code.keySet().containsAll(names.keySet())) {
      throw refuse("entryPoint names a stage that has no shader");
    }
    VkSpecializationInfo specialization = constants.isEmpty() ? null : specialization(stack);
    var stages = VkPipelineShaderStageCreateInfo.calloc(code.size(), stack);
    code.forEach(
        (bit, shader) ->
            stages
                .get()
                .sType$Default()
                .stage(bit)
                .pName(stack.UTF8(name(bit, shader)))
                .pSpecializationInfo(specialization));
    return new Modules(vk, stages.flip());
  }

  private String name(int bit, ShaderCode shader) {
    ShaderStage stage = ShaderStage.of(bit);
    return names.getOrDefault(bit, stage == null ? "main" : shader.defaultName(stage));
  }

  private VkSpecializationInfo specialization(MemoryStack stack) {
    var entries = VkSpecializationMapEntry.calloc(constants.size(), stack);
    ByteBuffer data = stack.malloc(Integer.BYTES, constants.size() * Integer.BYTES);
    constantTypes.forEach(this::requireType);
    constants.forEach(
        (id, bits) -> {
          entries.get().set(id, data.position(), Integer.BYTES);
          data.putInt(bits);
        });
    return VkSpecializationInfo.calloc(stack).pMapEntries(entries.flip()).pData(data.flip());
  }

  private void requireType(int id, String given) {
    code.values().stream()
        .map(shader -> shader.constantType(id))
        .filter(Objects::nonNull)
        .filter(type -> !type.equals(given))
        .findFirst()
        .ifPresent(
            type -> {
              throw refuse(
                  "specialization constant "
                      + id
                      + " has the type "
                      + type
                      + " in the shader, but was given a value of the type "
                      + given);
            });
  }

  private IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(owner + ": " + problem + ".");
  }

  /** The stages of one pipeline. Closing destroys their modules. */
  public final class Modules implements AutoCloseable {
    public final VkPipelineShaderStageCreateInfo.Buffer stages;
    private final VkDevice vk;
    private final Map<Long, ShaderCode> created = new HashMap<>();

    private Modules(VkDevice vk, VkPipelineShaderStageCreateInfo.Buffer stages) {
      this.vk = vk;
      this.stages = stages;
    }

    /** Gives each of {@link #stages} its module, unless that was done. */
    public void create() {
      if (created.isEmpty()) {
        stages.forEach(stage -> stage.module(create(requireNonNull(code.get(stage.stage())))));
      }
    }

    /** The shaders of a description, in which the user may have changed or replaced stages. */
    public Program program(VkPipelineShaderStageCreateInfo.@Nullable Buffer described) {
      return Program.of(
          described,
          stage -> {
            if (stage.module() != VK_NULL_HANDLE) {
              return created.get(stage.module());
            }
            ShaderCode chained = ShaderCode.chainedTo(stage, owner);
            return chained != null ? chained : code.get(stage.stage());
          });
    }

    @Override
    public void close() {
      created.keySet().forEach(module -> vkDestroyShaderModule(vk, module, null));
    }

    private long create(ShaderCode shader) {
      ByteBuffer spirv = shader.toNative();
      try (MemoryStack stack = MemoryStack.stackPush()) {
        var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv);
        long[] module = {0};
        Calls.check(vkCreateShaderModule(vk, info, null, module), "vkCreateShaderModule", owner);
        created.put(module[0], shader);
        return module[0];
      } finally {
        MemoryUtil.memFree(spirv);
      }
    }
  }
}
