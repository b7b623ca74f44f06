package dev.passwright.integration.randomframes;

import static java.util.stream.Collectors.joining;

import dev.passwright.integration.randomframes.driving.Batch;
import dev.passwright.integration.randomframes.driving.Bench;
import dev.passwright.integration.randomframes.driving.Compiled;
import dev.passwright.integration.randomframes.driving.Outcome;
import dev.passwright.integration.randomframes.driving.Run;
import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.judging.HazardModel;
import dev.passwright.integration.randomframes.judging.Sabotage;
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

/** Judges frames on both back ends, and keeps count. */
final class Campaign {
  private static final int BATCH = 50;
  private static final int SHOWN = 4;

  final List<String> failures = new ArrayList<>();
  final Map<Outcome.Count, Long> counts = new EnumMap<>(Outcome.Count.class);
  final Map<Backend, Integer> runs = new EnumMap<>(Backend.class);
  final Map<Sabotage, Integer> sabotaged = new EnumMap<>(Sabotage.class);
  final Map<Sabotage, Integer> noticed = new EnumMap<>(Sabotage.class);

  /** The seeds of the frames that each device refuses by name, or is known to get wrong. */
  final List<Long> unsupported = new ArrayList<>();

  int clean;

  private final Map<String, Integer> refusals = new TreeMap<>();
  private final Map<Device, Bench> benches = new EnumMap<>(Device.class);

  void run(List<Sketch> all) throws IOException {
    for (int done = 0; done < all.size(); done += BATCH) {
      List<Sketch> sketches = all.subList(done, Math.min(all.size(), done + BATCH));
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
    long seed = compiled.sketch().seed();
    boolean even = seed % 2 == 0;
    List<String> faults = new ArrayList<>();
    Device objects = even ? Device.SWIFTSHADER : seed % 4 == 1 ? Device.LAVAPIPE : Device.OLDER;
    Device first = even ? Device.LAVAPIPE : Device.SWIFTSHADER;
    Device second = even ? Device.SWIFTSHADER : Device.LAVAPIPE;
    boolean ran = attempt(compiled, Backend.RENDER_PASS, faults, objects, first);
    ran |= attempt(compiled, Backend.DYNAMIC, faults, first, second);
    if (!faults.isEmpty()) {
      fail(compiled.sketch(), faults);
    } else if (ran) {
      clean++;
    } else {
      unsupported.add(seed);
    }
  }

  /** Runs the frame on the first device that takes it, and says whether one did. */
  private boolean attempt(
      Compiled compiled, Backend backend, List<String> faults, Device... devices) {
    long seed = compiled.sketch().seed();
    for (int samples : seed % 3 == 0 ? List.of(1, 4) : List.of(4)) {
      for (Device device :
          Stream.of(devices).filter(it -> !it.misrenders(compiled.sketch())).toList()) {
        String where = device + " " + backend + ": ";
        try (var run =
            new Run(benches.computeIfAbsent(device, Device::open), compiled, backend, samples)) {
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
        + " failed, no device for "
        + unsupported
        + "; "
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
