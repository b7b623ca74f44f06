package dev.passwright.runtime;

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
}
