package dev.passwright.integration.randomframes.driving;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Repeat;
import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.randomframes.generating.Node;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Visit;
import dev.passwright.integration.randomframes.judging.Walk;
import dev.passwright.runtime.StepCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes a generated recorder along a walk, and checks what it tells each body. */
final class Recording {
  /** Thrown by a body, to give the frame up. */
  static final class Mishap extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final List<Letter> letters = new ArrayList<>();

  /** How many bodies run before one throws; negative if none does. */
  int mishapAfter = -1;

  private final Compiled compiled;
  private final Function<Step, Body> bodies;
  private final Walk walk;
  private final Outcome outcome;
  private final String name;
  private final int samples;

  Recording(
      Compiled compiled,
      Function<Step, Body> bodies,
      Walk walk,
      Outcome outcome,
      String name,
      int samples) {
    this.samples = samples;
    this.compiled = compiled;
    this.bodies = bodies;
    this.walk = walk;
    this.outcome = outcome;
    this.name = name;
  }

  /** Records some nodes from the state ahead of them, and returns the state behind them. */
  Object record(Object first, List<Node> nodes) {
    Object state = first;
    for (Node node : nodes) {
      Walk.Choice choice = walk.choices.remove();
      List<Object> arguments = new ArrayList<>();
      if (node.control().skippable()) {
        arguments.add(choice.run());
      }
      if (node.control().turns() == Repeat.RUNTIME) {
        arguments.add(choice.turns());
      }
      if (node instanceof Node.Group group) {
        arguments.add((Function<Object, Object>) inner -> record(inner, group.nodes()));
      } else if (node instanceof Step step && step.hasBody()) {
        arguments.add((Consumer<StepCommands>) commands -> body(step, commands));
      }
      state = Reflection.call(state, "record" + node.name(), arguments.toArray());
    }
    return state;
  }

  private void body(Step step, StepCommands commands) {
    Visit visit = walk.visits.remove();
    String where = visit + " of " + name;
    assertThat(step).as("the step that runs for %s", where).isSameAs(visit.step);
    if (mishapAfter-- == 0) {
      throw new Mishap();
    }
    List<Integer> turns = visit.turns.isEmpty() ? List.of(0) : visit.turns;
    outcome.expect(
        List.of(commands.outerTurn(), commands.turn()),
        List.of(turns.get(0), turns.get(turns.size() - 1)),
        "the turn of " + where);
    if (step.kind() == Step.Kind.SUBPASS) {
      outcome.expect(
          new Extent(commands.width(), commands.height()), visit.extent, "the size of " + where);
    }
    visit.written.forEach(
        (part, written) -> {
          boolean answer = commands.wasWritten(compiled.type(part));
          if (!isOneImageOfTwoNames(part, step)) {
            outcome.expect(answer, written, "wasWritten(" + part + ") in " + where);
          }
        });
    bodies.apply(step).record(commands, visit, where, outcome).ifPresent(letters::add);
  }

  /** With one sample, both ends of a resolve are one image, while the model keeps two. */
  private boolean isOneImageOfTwoNames(Part part, Step step) {
    return samples == 1
        && compiled.sketch().steps().stream()
            .flatMap(it -> it.uses(Step.Way.RESOLVED).stream())
            .filter(
                use ->
                    requireNonNull(use.source()).picture().samples() == Attachment.RUNTIME_SAMPLES)
            .anyMatch(
                use ->
                    part.equals(use.source())
                        || (part.equals(use.part()) && step.uses().contains(use)));
  }
}
