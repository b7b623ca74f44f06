package dev.passwright.integration.randomframes.driving;

import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Use;
import dev.passwright.integration.randomframes.judging.Visit;
import dev.passwright.integration.randomframes.judging.Visit.Probe;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the shaders of one draw or dispatch what to write and where to look, and brings back what
 * they found. Each binding has a list of loads and one of stores; an entry is a place, the size of
 * its level, and a value.
 */
final class Letter {
  static final int COLORS = 0;
  static final int DEPTH = 4;
  static final int WORD = 5;
  static final int WIDTH = 6;
  static final int HEIGHT = 7;

  /** What was found in each buffer. */
  static final int FOUND = 8;

  /** For each binding, where its loads start, where its stores start, and where those end. */
  static final int LISTS = FOUND + Bench.BUFFERS;

  static final int ENTRY = 3;

  final long set;
  private final String name;
  private final Visit visit;
  private final IntBuffer words;

  Letter(Bench bench, Visit visit, String name) {
    this.visit = visit;
    this.name = name;
    List<Use> bindings = visit.step.bindings();
    int entries =
        Stream.of(visit.loads, visit.stores)
            .flatMap(it -> it.values().stream())
            .mapToInt(List::size)
            .sum();
    Bench.Sheet sheet = bench.sheet(LISTS + ENTRY * (bindings.size() + entries));
    set = sheet.set();
    words = sheet.words();
    words.put(COLORS, visit.colors.stream().mapToInt(it -> it).toArray());
    words.put(DEPTH, new int[] {visit.depth, visit.word, visit.area.width(), visit.area.height()});
    IntStream.range(0, visit.words.length)
        .forEach(i -> words.put(FOUND + i, ~(int) visit.words[i]));
    words.position(LISTS + ENTRY * bindings.size());
    for (int i = 0; i < bindings.size(); i++) {
      words.put(LISTS + ENTRY * i, words.position());
      // A load that never happens leaves a wrong value.
      visit
          .loads
          .getOrDefault(bindings.get(i), List.of())
          .forEach(it -> put(it, ~(int) it.value()));
      words.put(LISTS + ENTRY * i + 1, words.position());
      visit
          .stores
          .getOrDefault(bindings.get(i), List.of())
          .forEach(it -> put(it, (int) it.value()));
      words.put(LISTS + ENTRY * i + 2, words.position());
    }
  }

  /** Compares what came back, once the device is idle. */
  void check(Outcome outcome) {
    List<Use> bindings = visit.step.bindings();
    for (int i = 0; i < bindings.size(); i++) {
      int at = words.get(LISTS + ENTRY * i);
      for (Probe probe : visit.loads.getOrDefault(bindings.get(i), List.of())) {
        outcome.compare(
            words.get(at + 2),
            probe.value(),
            () -> name + " reads " + probe.spot() + " at " + probe.x() + ", " + probe.y());
        at += ENTRY;
      }
    }
    for (Step.BufferUse use : visit.step.buffers()) {
      if (use.way() != Step.Way.WRITES && use.way() != Step.Way.INDIRECT) {
        outcome.compare(
            words.get(FOUND + use.buffer()),
            visit.words[use.buffer()],
            () -> name + " reads B" + use.buffer());
      }
    }
  }

  private void put(Probe probe, int value) {
    words.put(probe.x() | probe.y() << 8 | probe.layer() << 16 | probe.level() << 24);
    words.put(probe.extent().width() | probe.extent().height() << 8).put(value);
  }
}
