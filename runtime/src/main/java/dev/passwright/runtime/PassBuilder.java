package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.backend.PassOptions;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The last stage of creating a pass, once all run-time values are given. Immutable.
 *
 * <pre>{@code
 * var pass = DeferredRenderPass.on(device).screenFormat(format).backend(Backend.DYNAMIC).create();
 * }</pre>
 */
public final class PassBuilder<P extends Pass> {
  private final RenderDevice device;
  private final PassOptions options;
  private final Function<Parts, P> constructor;

  PassBuilder(RenderDevice device, PassOptions options, Function<Parts, P> constructor) {
    this.device = device;
    this.options = options;
    this.constructor = constructor;
  }

  /** Chooses the back end; by default {@link Backend#AUTO}. */
  public PassBuilder<P> backend(Backend backend) {
    return with(old -> old.withBackend(requireNonNull(backend, "backend")));
  }

  /**
   * Creates the pass.
   *
   * @throws UnsupportedPassException naming all that the device lacks for it
   */
  public P create() {
    return device.cleanup.create(
        RenderDevice.NAME,
        own ->
            constructor.apply(
                new PassParts(
                    device, options.settle(device.facts), options.backend(), Map.of(), own)));
  }

  PassBuilder<P> with(UnaryOperator<PassOptions> change) {
    return new PassBuilder<>(device, change.apply(options), constructor);
  }

  PassBuilder<P> withSource(String attachment, Pass producer) {
    AttachmentRow row = options.table().row(attachment);
    producer.requireOpen();
    if (producer.device != device) {
      throw new IllegalArgumentException(
          options.table().label(row)
              + " continues an image of "
              + producer.table.name
              + ", which is on another RenderDevice.");
    }
    AttachmentRow source = producer.row(requireNonNull(row.source));
    return with(old -> old.withSource(attachment, producer.settled, source));
  }
}
