package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;

/**
 * What the rules need of a pipeline's fixed state.
 *
 * @param attributes the format at each location, or null if they are not known
 * @param rasterizes whether fragments may come about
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
