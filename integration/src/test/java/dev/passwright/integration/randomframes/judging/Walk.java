package dev.passwright.integration.randomframes.judging;

import dev.passwright.annotations.Repeat;
import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Node;
import dev.passwright.integration.randomframes.generating.Node.Control;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Turns;
import dev.passwright.integration.randomframes.judging.Contents.Spot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pixel model of one frame: takes a random path, and notes what each step does on it. */
public final class Walk {
  /** What the recorder is told for a step or a group. */
  public record Choice(boolean run, int turns) {}

  /** The choices, and the runs of bodies, in the order in which a recorder comes to them. */
  public final Deque<Choice> choices = new ArrayDeque<>();

  public final Deque<Visit> visits = new ArrayDeque<>();

  private final Contents contents;
  private final Dice path;
  private final Dice values;

  /** What a step that did not run would have written. */
  private final Set<Spot> missed = new HashSet<>();

  /** Takes {@code contents} through a frame. Walks with equal {@code path} take the same steps. */
  public Walk(Sketch sketch, Contents contents, Dice path, Dice values) {
    this.contents = contents;
    this.path = path;
    this.values = values;
    for (Picture picture : sketch.pictures()) {
      if (picture.previous() == Picture.Previous.FRAME && sketch.swaps(picture)) {
        contents.swap(picture);
      } else if (picture.life().kept()) {
        if (sketch.steps().stream()
            .anyMatch(
                step ->
                    step.uses().stream()
                        .anyMatch(
                            use -> step.writes(use) && use.part().picture().equals(picture)))) {
          missed.addAll(contents.spots(picture.whole(), List.of()));
        }
      } else if (picture.life().before() == null) {
        contents.forget(picture);
      }
    }
    sketch.nodes().forEach(node -> node(node, List.of(), true));
  }

  private void node(Node node, List<Integer> outer, boolean reached) {
    Control control = node.control();
    boolean run = reached && (!control.skippable() || path.percent(55));
    if (!control.repeated()) {
      choose(reached, new Choice(run, 0));
      once(node, outer, run);
      return;
    }
    int depth = outer.size() + 1;
    Turns turns = Turns.of(node, depth, contents.shapes::levels);
    int most = Math.min(3, Turns.of(node, depth, Picture::mostMips).count());
    boolean runtime = control.turns() == Repeat.RUNTIME;
    int asked =
        runtime
            ? path.between(0, most)
            : control.turns() == Repeat.AUTO ? turns.count() : control.turns();
    choose(reached, new Choice(run, asked));
    int last = turns.endless() ? asked - 1 : turns.last();
    for (int i = 0; i < Math.min(runtime ? most : asked, turns.count()); i++) {
      int turn = control.descending() ? last - i : turns.first() + i;
      if (run && i < asked) {
        node.swapped(depth).forEach(contents::swap);
      }
      once(node, Stream.concat(outer.stream(), Stream.of(turn)).toList(), run && i < asked);
    }
  }

  private void choose(boolean reached, Choice choice) {
    if (reached) {
      choices.add(choice);
    }
  }

  private void once(Node node, List<Integer> turns, boolean run) {
    if (node instanceof Node.Group group) {
      group.nodes().forEach(inner -> node(inner, turns, run));
      return;
    }
    Step step = (Step) node;
    if (run) {
      Visit visit =
          new Effects(contents, values, missed, new Visit(step, turns, contents.words)).apply();
      if (step.hasBody()) {
        visits.add(visit);
      }
    } else {
      step.uses().stream()
          .filter(step::writes)
          .forEach(use -> missed.addAll(contents.spots(use.part(), turns)));
    }
  }
}
