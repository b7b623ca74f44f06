package dev.passwright.integration.randomframes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;

import dev.passwright.integration.randomframes.driving.Batch;
import dev.passwright.integration.randomframes.driving.Bench;
import dev.passwright.integration.randomframes.driving.Compiled;
import dev.passwright.integration.randomframes.driving.Outcome;
import dev.passwright.integration.randomframes.driving.Run;
import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Generator;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.judging.HazardModel;
import dev.passwright.integration.randomframes.judging.Sabotage;
import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Judges the frames of some seeds, and keeps count. All that a run does follows from its seed. */
final class Campaign {
  private static final int BATCH = 50;
  private static final int SHOWN = 4;

  /** The devices, of which each frame runs on two. */
  private enum Device {
    SWIFTSHADER,
    LAVAPIPE,
    /** Has no dynamic rendering, synchronization2 or ops NONE. */
    OLDER;

    /** lavapipe 22.3, which calls itself 0, resolves from layer 0 whatever the view says. */
    boolean misrenders(Sketch sketch) {
      return this != SWIFTSHADER
          && Driver.LAVAPIPE.release() == 0
          && sketch.steps().stream()
              .flatMap(step -> step.uses(Step.Way.RESOLVED).stream())
              .anyMatch(
                  use ->
                      use.part().layer() != Part.ALL
                          || requireNonNull(use.source()).layer() != Part.ALL);
    }

    Bench open() {
      return new Bench(
          this == OLDER
              ? Driver.LAVAPIPE
                  .builder()
                  .apiVersion(VK_API_VERSION_1_2)
                  .without(
                      "VK_KHR_dynamic_rendering",
                      "VK_EXT_load_store_op_none",
                      "VK_KHR_load_store_op_none")
                  .create()
              : Driver.valueOf(name()).open());
    }
  }

  final List<String> failures = new ArrayList<>();
  final Map<Outcome.Count, Long> counts = new EnumMap<>(Outcome.Count.class);
  final Map<Backend, Integer> runs = new EnumMap<>(Backend.class);
  final Map<Sabotage, Integer> sabotaged = new EnumMap<>(Sabotage.class);
  final Map<Sabotage, Integer> noticed = new EnumMap<>(Sabotage.class);
  int clean;

  private final Map<String, Integer> refusals = new TreeMap<>();
  private final Map<Device, Bench> benches = new EnumMap<>(Device.class);

  void run(List<Long> seeds) throws IOException {
    for (int done = 0; done < seeds.size(); done += BATCH) {
      List<Sketch> sketches = seeds.stream().skip(done).limit(BATCH).map(Generator::frame).toList();
      try (var batch = new Batch(sketches)) {
        batch.refused.forEach(this::fail);
        batch.accepted.forEach(this::judge);
      } finally {
        benches.values().forEach(Bench::close);
        benches.clear();
      }
      System.out.println(headline());
    }
  }

  private void judge(Compiled compiled) {
    long seed = Long.parseLong(compiled.sketch().name().substring("Seed".length()));
    boolean even = seed % 2 == 0;
    List<String> faults = new ArrayList<>();
    Device objects = even ? Device.SWIFTSHADER : seed % 4 == 1 ? Device.LAVAPIPE : Device.OLDER;
    Device first = even ? Device.LAVAPIPE : Device.SWIFTSHADER;
    Device second = even ? Device.SWIFTSHADER : Device.LAVAPIPE;
    boolean ran = attempt(compiled, seed, Backend.RENDER_PASS, faults, objects, first);
    ran |= attempt(compiled, seed, Backend.DYNAMIC, faults, first, second);
    if (!faults.isEmpty() || !ran) {
      fail(compiled.sketch(), ran ? faults : List.of("No device runs it."));
    } else {
      clean++;
    }
  }

  /** Runs the frame on the first device that takes it, and says whether one did. */
  private boolean attempt(
      Compiled compiled, long seed, Backend backend, List<String> faults, Device... devices) {
    for (int samples : seed % 3 == 0 ? List.of(1, 4) : List.of(4)) {
      for (Device device :
          Stream.of(devices).filter(it -> !it.misrenders(compiled.sketch())).toList()) {
        String where = device + " " + backend + ": ";
        try (var run =
            new Run(
                benches.computeIfAbsent(device, Device::open), compiled, backend, samples, seed)) {
          faults(run.play(), seed).forEach(fault -> faults.add(where + fault));
          runs.merge(backend, 1, Integer::sum);
          return true;
        } catch (UnsupportedPassException e) {
          refusals.merge(
              where
                  + String.valueOf(e.getMessage())
                      .replaceAll("\\b(Seed|[SI])\\d\\w*", "$1")
                      .replace('\n', ' '),
              1,
              Integer::sum);
        } catch (RuntimeException | AssertionError e) {
          var trace = new StringWriter();
          e.printStackTrace(new PrintWriter(trace));
          faults.add(
              where
                  + trace
                      .toString()
                      .lines()
                      .filter(line -> !line.matches("\\s+at (org|java)\\b.*"))
                      .limit(12)
                      .collect(joining("\n")));
          discard(device, faults);
          return true;
        }
      }
    }
    return false;
  }

  /** A device on which a run broke off is of no use to the next. */
  private void discard(Device device, List<String> faults) {
    try {
      Optional.ofNullable(benches.remove(device)).ifPresent(Bench::close);
    } catch (AssertionError e) {
      faults.add(device + ": " + e.getMessage());
    }
  }

  private List<String> faults(Outcome outcome, long seed) {
    outcome.counts.forEach((what, count) -> counts.merge(what, count, Long::sum));
    List<String> hazards =
        HazardModel.judge(outcome.events).stream().map(Object::toString).toList();
    if (hazards.isEmpty()) {
      var dice = new Dice(seed + outcome.events.size());
      Sabotage sabotage = dice.among(List.of(Sabotage.values()));
      sabotage
          .apply(outcome.events, dice.random)
          .ifPresent(
              events -> {
                sabotaged.merge(sabotage, 1, Integer::sum);
                noticed.merge(sabotage, HazardModel.judge(events).isEmpty() ? 0 : 1, Integer::sum);
              });
    }
    return Stream.of(outcome.messages, outcome.differences, hazards)
        .flatMap(it -> it.stream().distinct().limit(SHOWN))
        .toList();
  }

  private void fail(Sketch sketch, List<String> faults) {
    failures.add(sketch.name() + ": " + faults.get(0));
    // At once, because a driver that crashes later takes the list with it.
    System.out.println(sketch + String.join("\n", faults) + "\n");
  }

  private String headline() {
    return clean
        + " clean, "
        + failures.size()
        + " failed; "
        + runs
        + " "
        + counts
        + "; the hazard model noticed "
        + noticed
        + " of "
        + sabotaged;
  }

  @Override
  public String toString() {
    var text = new StringBuilder(headline());
    refusals.forEach((reason, count) -> text.append("\n" + count + "\t" + reason));
    return text.toString();
  }
}
