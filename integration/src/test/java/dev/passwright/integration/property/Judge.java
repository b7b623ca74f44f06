package dev.passwright.integration.property;

import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;

import dev.passwright.integration.property.driving.Bench;
import dev.passwright.integration.property.driving.Run;
import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.judging.Comparison;
import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a compiled declaration through both back ends on both drivers. */
final class Judge implements AutoCloseable {
  /**
   * What came of one declaration.
   *
   * @param refusals the reason for each driver and back end that would not create the pass
   * @param values how many stored values were compared with the pixel model's
   * @param undefined how many were not, because the model leaves them undefined
   */
  record Verdict(List<String> faults, Map<String, String> refusals, int values, int undefined) {
    boolean ranNowhere() {
      return refusals.size() == 2 * Driver.values().length;
    }
  }

  private final Map<Driver, Bench> benches = new EnumMap<>(Driver.class);

  private final boolean older;

  Judge() {
    this(false);
  }

  /** With {@code older}, lavapipe stands for a device without ops NONE or dynamic rendering. */
  Judge(boolean older) {
    this.older = older;
  }

  static HeadlessDevice openOlder() {
    return Driver.LAVAPIPE
        .builder()
        .apiVersion(VK_API_VERSION_1_2)
        .without(
            "VK_KHR_dynamic_rendering", "VK_EXT_load_store_op_none", "VK_KHR_load_store_op_none")
        .create();
  }

  private Bench bench(Driver driver) {
    return benches.computeIfAbsent(
        driver, key -> new Bench(key, older && key == Driver.LAVAPIPE ? openOlder() : key.open()));
  }

  Verdict judge(Batch.Compiled compiled, Choices choices) {
    List<String> faults = new ArrayList<>();
    Map<String, String> refusals = new LinkedHashMap<>();
    int values = 0;
    int undefined = 0;
    for (Driver driver : Driver.values()) {
      List<Comparison> results = new ArrayList<>();
      for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
        String where = driver + " " + backend;
        try {
          Run run = create(driver, compiled, choices, backend, refusals);
          if (run != null) {
            try (run) {
              results.add(run.render());
            }
          }
        } catch (RuntimeException | AssertionError e) {
          faults.add(where + " with " + choices + ": " + e);
        }
        bench(driver).headless.takeMessages().forEach(it -> faults.add(where + ": " + it));
      }
      if (results.stream().distinct().count() > 1) {
        faults.add(driver + ": the back ends differ: " + results);
      }
      values += results.stream().mapToInt(it -> it.values().size()).sum();
      undefined += results.stream().mapToInt(Comparison::undefined).sum();
    }
    return new Verdict(faults, refusals, values, undefined);
  }

  private @Nullable Run create(
      Driver driver,
      Batch.Compiled compiled,
      Choices choices,
      Backend backend,
      Map<String, String> refusals) {
    try {
      return new Run(bench(driver), compiled, choices, backend);
    } catch (UnsupportedPassException e) {
      String reason = String.valueOf(e.getMessage());
      if (!reason.contains(compiled.declaration().name())) {
        throw new AssertionError("The refusal does not name the pass: " + reason, e);
      }
      refusals.put(driver + " " + backend, reason);
      return null;
    }
  }

  @Override
  public void close() {
    benches
        .values()
        .forEach(
            bench -> {
              bench.close();
              bench.headless.close();
            });
  }
}
