package dev.passwright.integration.randomframes.listening;

import dev.passwright.integration.support.Interceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Watches functions under each name that a device has for them. */
final class Hooks {
  /** What hooks threw, which cannot pass through native code. */
  final List<RuntimeException> errors = new ArrayList<>();

  private final Interceptor interceptor;

  Hooks(Interceptor interceptor) {
    this.interceptor = interceptor;
  }

  void after(String function, Consumer<Interceptor.Call> hook) {
    for (String name : List.of(function, function + "KHR")) {
      if (interceptor.has(name)) {
        interceptor.after(
            name,
            call -> {
              try {
                hook.accept(call);
              } catch (RuntimeException e) {
                errors.add(e);
              }
            });
      }
    }
  }
}
