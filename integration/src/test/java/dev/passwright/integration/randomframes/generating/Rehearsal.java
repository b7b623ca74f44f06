package dev.passwright.integration.randomframes.generating;

import dev.passwright.annotations.Repeat;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs all steps and turns in a large window, to see whether each read finds something written. */
final class Rehearsal {
  private record Cell(Picture picture, boolean previous, int mip, int layer) {}

  private final Set<Picture> everWritten = new HashSet<>();
  private final Set<Cell> written = new HashSet<>();
  private final Set<List<Object>> reads = new HashSet<>();
  private final Set<List<Object>> served = new HashSet<>();

  private Rehearsal(Sketch sketch) {
    sketch
        .steps()
        .forEach(
            step ->
                step.uses().stream()
                    .filter(step::writes)
                    .forEach(use -> everWritten.add(use.part().picture())));
    for (Picture picture : sketch.pictures()) {
      if (picture.life().before() != null
          || (picture.life().kept() && everWritten.contains(picture))) {
        written.addAll(cells(picture.whole(), List.of()));
      }
      if (picture.previous() == Picture.Previous.FRAME && everWritten.contains(picture)) {
        written.addAll(cells(new Part(picture, Part.ALL, Part.ALL, true), List.of()));
      }
    }
  }

  static boolean succeeds(Sketch sketch) {
    var it = new Rehearsal(sketch);
    sketch.nodes().forEach(node -> it.node(node, List.of()));
    return it.served.equals(it.reads)
        && sketch.pictures().stream()
            .allMatch(
                picture ->
                    picture.life().exit() == null || it.finds(cells(picture.whole(), List.of())));
  }

  private void node(Node node, List<Integer> outer) {
    Node.Control control = node.control();
    if (!control.repeated()) {
      once(node, outer);
      return;
    }
    int depth = outer.size() + 1;
    Turns turns = Turns.of(node, depth, Picture::mostMips);
    int count =
        control.turns() > 0
            ? control.turns()
            : Math.min(control.turns() == Repeat.AUTO ? turns.count() : 3, turns.count());
    for (int i = 0; i < count; i++) {
      for (Picture picture : node.swapped(depth)) {
        List<Cell> current =
            written.stream().filter(it -> it.picture.equals(picture) && !it.previous).toList();
        written.removeIf(it -> it.picture.equals(picture));
        current.forEach(it -> written.add(new Cell(picture, true, it.mip, it.layer)));
      }
      once(
          node,
          Stream.concat(
                  outer.stream(),
                  Stream.of(control.descending() ? turns.last() - i : turns.first() + i))
              .toList());
    }
  }

  private void once(Node node, List<Integer> turns) {
    if (node instanceof Node.Group group) {
      group.nodes().forEach(inner -> node(inner, turns));
      return;
    }
    Step step = (Step) node;
    for (Step.Use use : step.uses()) {
      if (!step.writes(use)) {
        reads.add(List.of(step.name(), use.part()));
      }
      if (!step.writes(use) && finds(cells(use.part(), turns))) {
        served.add(List.of(step.name(), use.part()));
      }
    }
    step.uses().stream()
        .filter(step::writes)
        .forEach(use -> written.addAll(cells(use.part(), turns)));
  }

  private boolean finds(List<Cell> cells) {
    Part standIn = cells.get(0).picture.orElse();
    return cells.stream().anyMatch(written::contains)
        || (standIn != null
            && finds(
                cells.stream()
                    .map(
                        it ->
                            new Cell(
                                standIn.picture(),
                                false,
                                standIn.mip() == Part.ALL ? it.mip : standIn.mip(),
                                standIn.layer() == Part.ALL ? it.layer : standIn.layer()))
                    .toList()));
  }

  private static List<Cell> cells(Part part, List<Integer> turns) {
    return IntStream.range(0, part.mips() * part.layers())
        .mapToObj(
            i ->
                new Cell(
                    part.picture(),
                    part.previous(),
                    Part.first(part.mip(), turns) + i / part.layers(),
                    Part.first(part.layer(), turns) + i % part.layers()))
        .toList();
  }
}
