package dev.passwright.integration.randomframes.judging;

import dev.passwright.integration.randomframes.judging.Event.Barrier;
import dev.passwright.integration.randomframes.judging.Event.Command;
import dev.passwright.integration.randomframes.judging.Event.Dependency;
import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Mistakes that a planner could make, to see whether the hazard model would notice. */
public enum Sabotage {
  /** A pipeline barrier is left out. */
  NO_BARRIER,
  /** A pipeline barrier keeps its transitions, but waits for nothing. */
  NO_WAIT,
  /** A pipeline barrier keeps its stages, but makes nothing visible. */
  NOT_VISIBLE,
  /** A store operation STORE becomes DONT_CARE. */
  NO_STORE,
  /** An image is not cleared. */
  NO_CLEAR;

  /** The events with this mistake made at a random place, if there is one for it. */
  public Optional<List<Event>> apply(List<Event> events, java.util.Random random) {
    int[] places = IntStream.range(0, events.size()).filter(i -> fits(events.get(i))).toArray();
    if (places.length == 0) {
      return Optional.empty();
    }
    int place = places[random.nextInt(places.length)];
    List<Event> changed = new ArrayList<>(events);
    changed.set(
        place,
        events.get(place) instanceof Barrier barrier
            ? spoil(barrier)
            : spoil((Command) events.get(place)));
    return Optional.of(changed);
  }

  private boolean fits(Event event) {
    return switch (this) {
      case NO_STORE ->
          event instanceof Command it
              && it.name().startsWith("the store")
              && it.touches().get(0).effect() == Effect.CHANGE;
      case NO_CLEAR -> event instanceof Command it && it.name().startsWith("vkCmdClear");
      default -> event instanceof Barrier it && it.name().startsWith(Barrier.COMMAND);
    };
  }

  private Event spoil(Command command) {
    return new Command(
        command.name(),
        command.stretch(),
        command.touches().stream()
            .map(
                it ->
                    new Touch(
                        it.cells(),
                        it.area(),
                        it.layout(),
                        it.masks(),
                        this == NO_STORE ? Effect.SPOIL : Effect.CHANGE,
                        it.route()))
            .toList());
  }

  private Event spoil(Barrier barrier) {
    if (this == NO_BARRIER) {
      return new Barrier(barrier.name(), barrier.earlier(), List.of(), List.of());
    }
    return new Barrier(
        barrier.name(),
        barrier.earlier(),
        weakened(barrier.dependencies()),
        barrier.transitions().stream()
            .map(it -> new Event.Transition(it.cells(), it.from(), it.to(), weakened(it.within())))
            .toList());
  }

  private List<Dependency> weakened(List<Dependency> all) {
    return all.stream()
        .map(
            it ->
                new Dependency(
                    it.from(),
                    it.to(),
                    this == NO_WAIT ? Masks.NONE : it.src(),
                    this == NO_WAIT ? it.dst() : new Masks(it.dst().stages(), 0),
                    it.cells()))
        .toList();
  }
}
