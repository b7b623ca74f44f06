package dev.passwright.runtime.shader;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT;
import static org.lwjgl.vulkan.KHRPipelineLibrary.VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;

/**
 * What the rules need of a pipeline's fixed state.
 *
 * @param attributes the format at each location, or null if they are not known
 * @param rasterizes whether fragments may come about, by state and shaders that are all at hand
 * @param masked the colour locations that are not written, or whose write mask is not known
 * @param logicOp whether a logic operation may change colours without the shader's help
 */
public record GraphicsState(
    @Nullable Map<Integer, Integer> attributes,
    boolean rasterizes,
    BitSet masked,
    boolean logicOp) {

  /** For a pipeline of which only the shaders are known. */
  public static GraphicsState unknown() {
    return new GraphicsState(null, true, new BitSet(), false);
  }

  /** Reads a description as the user wrote it, with one blend state for each location or none. */
  public static GraphicsState of(VkGraphicsPipelineCreateInfo info, int colors) {
    if (isInParts(info)) {
      return new GraphicsState(null, false, new BitSet(), false);
    }
    var raster = info.pRasterizationState();
    var blend = info.pColorBlendState();
    var states = blend == null ? null : blend.pAttachments();
    BitSet masked = new BitSet();
    for (int i = 0; states != null && i < states.limit(); i++) {
      masked.set(i, states.get(i).colorWriteMask() == 0);
    }
    if (isDynamic(info, VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT)) {
      masked.set(0, colors);
    }
    return new GraphicsState(
        isDynamic(info, VK_DYNAMIC_STATE_VERTEX_INPUT_EXT) ? null : attributesOf(info),
        raster == null
            || !raster.rasterizerDiscardEnable()
            || isDynamic(info, VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE),
        masked,
        blend != null && blend.logicOpEnable());
  }

  /** Whether it is a pipeline library or links some, so that what it lacks may be elsewhere. */
  private static boolean isInParts(VkGraphicsPipelineCreateInfo info) {
    for (long at = info.pNext(); at != 0; at = memGetAddress(at + VkBaseInStructure.PNEXT)) {
      int type = VkBaseInStructure.nsType(at);
      if (type == VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR
          || type == VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT) {
        return true;
      }
    }
    return false;
  }

  private static Map<Integer, Integer> attributesOf(VkGraphicsPipelineCreateInfo info) {
    var input = info.pVertexInputState();
    var attributes = input == null ? null : input.pVertexAttributeDescriptions();
    Map<Integer, Integer> formats = new HashMap<>();
    if (attributes != null) {
      attributes.forEach(attribute -> formats.put(attribute.location(), attribute.format()));
    }
    return formats;
  }

  private static boolean isDynamic(VkGraphicsPipelineCreateInfo info, int state) {
    var dynamic = info.pDynamicState();
    IntBuffer states = dynamic == null ? null : dynamic.pDynamicStates();
    for (int i = 0; states != null && i < states.limit(); i++) {
      if (states.get(i) == state) {
        return true;
      }
    }
    return false;
  }
}
