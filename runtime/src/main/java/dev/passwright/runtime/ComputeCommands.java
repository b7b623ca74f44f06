package dev.passwright.runtime;

/**
 * What the body of compute step {@code X} gets. Bind a pipeline to dispatch.
 *
 * <pre>{@code
 * .recordCull(c -> c.bind(cull).bindDescriptorSet(0, objects).dispatch(groups, 1, 1))
 * }</pre>
 */
public final class ComputeCommands<X> extends StepCommands {
  private final DispatchCommands<X> dispatches;

  ComputeCommands(FrameState<?, ?> state) {
    super(state);
    dispatches = new DispatchCommands<>(this, state.recorder.frame.compute(work));
  }

  /** Binds a pipeline, and the step's textures and storage images with it. */
  public DispatchCommands<X> bind(ComputePipeline<X> pipeline) {
    return dispatches.bind(pipeline);
  }
}
