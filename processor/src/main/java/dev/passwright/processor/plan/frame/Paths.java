package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.model.frame.Turns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Walks the steps, groups and turns of a frame. Where two paths meet their states are joined, so
 * each step is visited once for each turn, however many paths there are.
 */
final class Paths {
  private final DeclaredFrame frame;
  private final Map<TypeRef, Work> byFirstStep = new HashMap<>();
  private final Accesses accesses;

  private Paths(DeclaredFrame frame, List<Work> works, Accesses accesses) {
    this.frame = frame;
    this.accesses = accesses;
    works.forEach(
        work -> work.steps().stream().limit(1).forEach(step -> byFirstStep.put(step.type(), work)));
  }

  /** Takes {@code start} through the whole frame, and returns the state behind it. */
  static Cells walk(DeclaredFrame frame, List<Work> works, Accesses accesses, Cells start) {
    Cells last = new Paths(frame, works, accesses).nodes(frame.nodes(), start, List.of());
    return accesses.run(works.get(works.size() - 1), last, List.of());
  }

  private Cells nodes(List<Node> nodes, Cells start, List<Integer> turns) {
    Cells cells = start;
    for (Node node : nodes) {
      Cells after =
          node.control().repeated() ? repeat(node, cells, turns) : once(node, cells, turns);
      cells = node.control().skippable() ? cells.join(after) : after;
    }
    return cells;
  }

  private Cells once(Node node, Cells cells, List<Integer> turns) {
    if (node instanceof Group group) {
      return nodes(group.nodes(), cells, turns);
    }
    Work work = byFirstStep.get(node.type());
    return work == null ? cells : accesses.run(work, cells, turns);
  }

  private Cells turn(Node node, Turns range, int turn, Cells start, List<Integer> outer) {
    Cells cells = start;
    for (FrameImage image : range.swapped()) {
      cells = cells.swapped(image);
    }
    return once(node, cells, Stream.concat(outer.stream(), Stream.of(turn)).toList());
  }

  private Cells repeat(Node node, Cells start, List<Integer> outer) {
    Turns range = Turns.of(node);
    if (!range.follows()) {
      return untilNothingIsNew(node, range, start, outer);
    }
    Control control = node.control();
    boolean down = control.descending();
    boolean counted = control.turns() > 0;
    // A small window ends an ascending repeat early, and starts a descending one late.
    boolean sliding = down && !range.cut().isEmpty();
    boolean stopsAnywhere = control.turns() == Control.RUNTIME || (sliding && counted);
    List<Cells> exits =
        new ArrayList<>(down ? inSmallWindows(range, start, range.first()) : List.of());
    Cells cells = start;
    for (int i = 0; i < (counted && !sliding ? control.turns() : range.count()); i++) {
      int turn = down ? range.last() - i : range.first() + i;
      if (stopsAnywhere) {
        exits.add(cells);
      }
      if (down) {
        cells = inSmallWindows(range, start, turn + 1).stream().reduce(cells, Cells::join);
      } else {
        exits.addAll(inSmallWindows(range, cells, turn));
      }
      cells = turn(node, range, turn, cells, outer);
    }
    return exits.stream().reduce(cells, Cells::join);
  }

  /** The state in each window in which an image is too small for {@code missingTurn}. */
  private List<Cells> inSmallWindows(Turns range, Cells cells, int missingTurn) {
    List<Cells> states = new ArrayList<>();
    range
        .cut()
        .forEach(
            (image, offset) -> {
              if (missingTurn + offset >= frame.leastMips(image)) {
                states.add(cells.cut(image, missingTurn + offset));
              }
            });
    return states;
  }

  /** Turns that name the same slices soon bring the state back to one that was seen. */
  private Cells untilNothingIsNew(Node node, Turns range, Cells start, List<Integer> outer) {
    int count = node.control().turns();
    List<Cells> seen = new ArrayList<>();
    Cells cells = start;
    while (seen.size() != count && !seen.contains(cells)) {
      seen.add(cells);
      cells = turn(node, range, 0, cells, outer);
    }
    int firstExit =
        count == Control.RUNTIME ? 0 : seen.size() == count ? count : seen.indexOf(cells);
    return seen.stream().skip(firstExit).reduce(cells, Cells::join);
  }
}
