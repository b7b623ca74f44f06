package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.spi.FrameTable;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkFormatProperties;

/** A frame on one device, with the format and sample count of each image and pass settled. */
public record SettledFrame(
    DeviceFacts facts,
    FrameRows rows,
    List<Integer> formats,
    int runtimeSamples,
    Map<WorkRow, SettledPass> passes) {
  private static final int TASK_STAGE = 0x80000;
  private static final int MESH_STAGE = 0x100000;
  private static final int TASK_SHADER = 0x40;
  private static final int MESH_SHADER = 0x80;

  /** The image's {@code VkFormat}; 0 where it is not known yet. */
  public int format(ImageRow image) {
    return formats.get(image.index);
  }

  /** The image's sample count. */
  public int samples(ImageRow image) {
    return image.samples == FrameTable.RUNTIME ? runtimeSamples : image.samples;
  }

  /** The descriptors of a step, without its inputs. */
  public List<ImageBinding> bindings(NodeRow step) {
    int early =
        VK_SHADER_STAGE_ALL_GRAPHICS
            | when(Feature.TASK_SHADER, TASK_SHADER)
            | when(Feature.MESH_SHADER, MESH_SHADER);
    return StepBindings.of(rows, step, this::format, this::samples, early);
  }

  /** The stages that the table means by the vertex shader, of those that the device has. */
  int stagesBeforeFragments() {
    return VK_PIPELINE_STAGE_VERTEX_SHADER_BIT
        | when(
            Feature.TESSELLATION_SHADER,
            VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT
                | VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT)
        | when(Feature.GEOMETRY_SHADER, VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT)
        | when(Feature.TASK_SHADER, TASK_STAGE)
        | when(Feature.MESH_SHADER, MESH_STAGE);
  }

  /** Whether optimally tiled images of a format have all these {@code VkFormatFeatureFlags}. */
  boolean supports(int format, int features) {
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties properties = VkFormatProperties.calloc(stack);
      vkGetPhysicalDeviceFormatProperties(facts.physical, format, properties);
      return (properties.optimalTilingFeatures() & features) == features;
    }
  }

  private int when(Feature feature, int bits) {
    return facts.has(feature) ? bits : 0;
  }
}
