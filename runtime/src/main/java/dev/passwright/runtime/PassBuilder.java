package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.Parts;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The last stage of creating a pass, once all run-time values are given. Immutable. */
public final class PassBuilder<P extends Pass> {
  private final PassOptions options;
  private final Function<Parts, P> constructor;

  PassBuilder(PassOptions options, Function<Parts, P> constructor) {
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
    return options
        .device()
        .cleanup
        .create(
            RenderDevice.NAME,
            own ->
                constructor.apply(
                    new PassParts(
                        options.device(), options.settle(), options.backend(), Map.of(), own)));
  }

  PassBuilder<P> with(UnaryOperator<PassOptions> change) {
    return new PassBuilder<>(change.apply(options), constructor);
  }
}
