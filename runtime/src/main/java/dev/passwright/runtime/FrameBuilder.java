package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.frame.FrameOptions;
import dev.passwright.runtime.spi.Parts;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The last stage of creating a frame, once all run-time values are given. Immutable.
 *
 * <pre>{@code
 * var frame = GameFrame.on(device).screenFormat(format).backend(Backend.DYNAMIC).create();
 * }</pre>
 */
public final class FrameBuilder<F extends DeviceFrame> {
  private final RenderDevice device;
  private final FrameOptions options;
  private final Function<Parts, F> constructor;

  FrameBuilder(RenderDevice device, FrameOptions options, Function<Parts, F> constructor) {
    this.device = device;
    this.options = options;
    this.constructor = constructor;
  }

  /** Chooses the back end of all its render passes; by default {@link Backend#AUTO}. */
  public FrameBuilder<F> backend(Backend backend) {
    return with(old -> old.withBackend(requireNonNull(backend, "backend")));
  }

  /**
   * Leaves textures and storage images out of the steps' descriptor sets, for an engine that has
   * descriptors of its own. It takes the views from {@link FrameTargets#views} and {@link
   * StepCommands#view}. Input attachments stay in the sets.
   */
  public FrameBuilder<F> withoutDescriptors() {
    return with(FrameOptions::withoutDescriptors);
  }

  /**
   * Creates the frame.
   *
   * @throws UnsupportedPassException naming all that the device lacks for it
   */
  public F create() {
    return device.cleanup.create(
        RenderDevice.NAME,
        own -> constructor.apply(new DeviceFrame.FrameParts(device, options, own)));
  }

  FrameBuilder<F> with(UnaryOperator<FrameOptions> change) {
    return new FrameBuilder<>(device, change.apply(options), constructor);
  }
}
