package dev.passwright.runtime.shader;

import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memUTF8Safe;
import static org.lwjgl.vulkan.VK10.VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.MalformedSpirvException;
import dev.passwright.runtime.spirv.ShaderStage;
import dev.passwright.runtime.spirv.SpirvModule;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkSpecializationInfo;
import org.lwjgl.vulkan.VkSpecializationMapEntry;

/** A user's SPIR-V. Whatever is wrong with it is told in the name of the step that it is for. */
public final class ShaderCode {
  private static final String USUAL_NAME = "main";

  private final String owner;
  private final SpirvModule module;

  /** By stage, name and specialization. A vertex shader is asked for its attributes, and again. */
  private final Map<List<Object>, EntryPoint> read = new HashMap<>();

  /** Drivers trust their input, so text or a file that was cut short would crash them. */
  public ShaderCode(String owner, ByteBuffer spirv) {
    this.owner = owner;
    this.module = explained(owner, () -> SpirvModule.read(spirv));
  }

  /** The code that a stage has in its {@code pNext} in place of a module, if any. */
  public static @Nullable ShaderCode chainedTo(
      VkPipelineShaderStageCreateInfo stage, String owner) {
    for (long at = stage.pNext(); at != 0; at = memGetAddress(at + VkBaseInStructure.PNEXT)) {
      if (VkBaseInStructure.nsType(at) == VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO) {
        return new ShaderCode(owner, VkShaderModuleCreateInfo.create(at).pCode());
      }
    }
    return null;
  }

  /** A copy in native memory, for the caller to free. */
  public ByteBuffer toNative() {
    ByteBuffer copy = memAlloc(module.words().remaining() * Integer.BYTES);
    copy.asIntBuffer().put(module.words());
    return copy;
  }

  /** The names of its entry points for a stage. */
  public List<String> names(ShaderStage stage) {
    return explained(owner, () -> module.entryPointNames(stage));
  }

  /** The entry point for a user who names none: the stage's only one, or else {@code main}. */
  public String defaultName(ShaderStage stage) {
    List<String> names = names(stage);
    return names.size() == 1 ? names.get(0) : USUAL_NAME;
  }

  /** The GLSL type of a specialization constant, or null if it has none of that id. */
  public @Nullable String constantType(int id) {
    return explained(owner, () -> module.constantType(id));
  }

  /** Reads the entry point that a stage of a pipeline names, as it is specialized there. */
  public EntryPoint read(ShaderStage stage, VkPipelineShaderStageCreateInfo info) {
    String name =
        memUTF8Safe(memGetAddress(info.address() + VkPipelineShaderStageCreateInfo.PNAME));
    return read(
        stage, name == null ? defaultName(stage) : name, values(info.pSpecializationInfo()));
  }

  /** Reads an entry point, with the bits of the specialization constants that are given. */
  public EntryPoint read(ShaderStage stage, String name, Map<Integer, Integer> specialization) {
    List<String> names = names(stage);
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "%s: the %s has no entry point \"%s\". Choose one of %s with entryPoint."
              .formatted(owner, stage, name, names));
    }
    return read.computeIfAbsent(
        List.of(stage, name, Map.copyOf(specialization)),
        unused -> explained(owner, () -> module.entryPoint(stage, name, specialization)));
  }

  private static Map<Integer, Integer> values(@Nullable VkSpecializationInfo info) {
    ByteBuffer data = info == null ? null : info.pData();
    VkSpecializationMapEntry.Buffer entries = info == null ? null : info.pMapEntries();
    if (data == null || entries == null) {
      return Map.of();
    }
    Map<Integer, Integer> values = new HashMap<>();
    for (VkSpecializationMapEntry entry : entries) {
      int offset = entry.offset();
      if (entry.size() == Integer.BYTES && offset >= 0 && offset <= data.limit() - Integer.BYTES) {
        values.put(entry.constantID(), data.getInt(offset));
      }
    }
    return values;
  }

  private static <T extends @Nullable Object> T explained(String owner, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (MalformedSpirvException malformed) {
      throw new IllegalArgumentException(
          owner
              + ": the shader is not a whole SPIR-V module: "
              + malformed.getMessage()
              + ". Pass the compiler's output, between the buffer's position and limit.",
          malformed);
    }
  }
}
