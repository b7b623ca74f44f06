package dev.passwright.runtime.descriptor;

import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_MESH_BIT_EXT;
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_TASK_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import dev.passwright.runtime.table.TextureRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The descriptor set of each subpass. Its inputs come first, each at its input index, and then any
 * textures and storage images.
 */
public final class SubpassBindings {
  private SubpassBindings() {}

  /** The bindings of a subpass's inputs and bound textures, followed by {@code more}. */
  public static List<ImageBinding> of(
      SettledPass settled, SubpassRow subpass, List<ImageBinding> more) {
    List<ImageBinding> bindings =
        new ArrayList<>(bindings(subpass, settled::format, settled::samples, settled.facts()::has));
    bindings.addAll(more);
    return List.copyOf(bindings);
  }

  /** The bindings of a subpass's inputs and bound textures, for these formats and sample counts. */
  public static List<ImageBinding> declared(
      SubpassRow subpass,
      ToIntFunction<AttachmentRow> formats,
      ToIntFunction<AttachmentRow> samples) {
    return bindings(subpass, formats, samples, feature -> true);
  }

  private static List<ImageBinding> bindings(
      SubpassRow subpass,
      ToIntFunction<AttachmentRow> formats,
      ToIntFunction<AttachmentRow> samples,
      Predicate<Feature> enabled) {
    List<ImageBinding> bindings = new ArrayList<>();
    for (int i = 0; i < subpass.inputs.size(); i++) {
      Reference input = subpass.inputs.get(i);
      if (input != null) {
        int format = formats.applyAsInt(input.row());
        bindings.add(
            new ImageBinding(
                i,
                input.row().name,
                VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
                VK_SHADER_STAGE_FRAGMENT_BIT,
                VK_IMAGE_VIEW_TYPE_2D,
                format,
                input.aspectRead(format),
                samples.applyAsInt(input.row()),
                true,
                false));
      }
    }
    int binding = subpass.inputs.size();
    for (TextureRow texture : subpass.textures) {
      bindings.add(
          new ImageBinding(
              binding++,
              texture.attachment(),
              VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
              withMeshStages(texture.stages(), enabled),
              texture.viewType(),
              texture.format(),
              texture.aspect(),
              Math.max(0, texture.samples()),
              true,
              false));
    }
    return bindings;
  }

  /** Task and mesh shaders stand in for a vertex shader, as in the pass's barriers. */
  private static int withMeshStages(int stages, Predicate<Feature> enabled) {
    return (stages & VK_SHADER_STAGE_VERTEX_BIT) == 0
        ? stages
        : stages
            | (enabled.test(Feature.TASK_SHADER) ? VK_SHADER_STAGE_TASK_BIT_EXT : 0)
            | (enabled.test(Feature.MESH_SHADER) ? VK_SHADER_STAGE_MESH_BIT_EXT : 0);
  }
}
