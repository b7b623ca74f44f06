package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT;

import dev.passwright.runtime.pipeline.DepthStencilStates;
import dev.passwright.runtime.pipeline.DynamicStates;
import dev.passwright.runtime.pipeline.PipelineInfo;

/**
 * What recording has to know of a graphics pipeline.
 *
 * @param draws which of {@link SubpassState#VERTICES} and {@link SubpassState#MESHES} it can draw
 * @param fixedViewports the forms of {@link Viewports} that it does not take dynamically
 * @param fixedStates the states of Vulkan 1.0, as bits by {@code VkDynamicState}, that it is known
 *     to fix
 * @param testsToStop the tests of {@link DepthStencilStates} to switch off ahead of each draw
 * @param impliedBias whether depth bias is on only because it is dynamic
 * @param strides the declared stride of each vertex binding, if strides are dynamic; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read while recording.
record PipelineTraits(
    int draws,
    int fixedViewports,
    int fixedStates,
    int testsToStop,
    boolean impliedBias,
    int[] strides) {
  /** A pipeline of the user's, which is trusted to fit each command. */
  static final PipelineTraits UNKNOWN =
      new PipelineTraits(
          SubpassState.VERTICES | SubpassState.MESHES, Viewports.COUNTED, 0, 0, false, new int[0]);

  static PipelineTraits of(PipelineInfo info) {
    DynamicStates dynamic = info.dynamic();
    int draws = info.hasMeshShader() ? SubpassState.MESHES : SubpassState.VERTICES;
    return new PipelineTraits(
        info.isLinked() ? UNKNOWN.draws : draws,
        fixedViewports(dynamic),
        info.isLinked() ? 0 : dynamic.fixedStates(),
        info.testsToStop(),
        info.hasImpliedBias(),
        info.dynamicStrides());
  }

  private static int fixedViewports(DynamicStates dynamic) {
    return (dynamic.has(VK_DYNAMIC_STATE_VIEWPORT) ? 0 : Viewports.VIEWPORT)
        | (dynamic.has(VK_DYNAMIC_STATE_SCISSOR) ? 0 : Viewports.SCISSOR)
        | (dynamic.has(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT) ? 0 : Viewports.COUNTED_VIEWPORT)
        | (dynamic.has(VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT) ? 0 : Viewports.COUNTED_SCISSOR);
  }
}
