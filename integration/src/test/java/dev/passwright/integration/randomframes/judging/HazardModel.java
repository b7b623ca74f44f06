package dev.passwright.integration.randomframes.judging;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event.Barrier;
import dev.passwright.integration.randomframes.judging.Event.Dependency;
import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Judges what a queue was given as the least forgiving device would run it: nothing is ordered that
 * the specification does not order, and all contents are lost that may be.
 */
public final class HazardModel {
  /** The kinds of fault. */
  public enum Kind {
    HAZARD,
    SHARED_MEMORY_HAZARD,
    WRONG_LAYOUT,
    UNDEFINED_READ
  }

  /** Something that a device could get wrong. */
  public record Fault(Kind kind, String text) {
    @Override
    public String toString() {
      return kind + ": " + text;
    }
  }

  private static final class State {
    /** The last write, and the reads since. */
    final List<Deed> deeds = new ArrayList<>();

    final BitSet defined = new BitSet();
    int layout = VK_IMAGE_LAYOUT_UNDEFINED;
    String lostBy = "its creation";

    /** Whether it has been written since another image last used its memory. */
    boolean resident;

    void lose(String cause) {
      defined.clear();
      lostBy = cause;
    }
  }

  private final Map<Cell, State> states = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  private HazardModel() {}

  /** The faults of the first event that has any. */
  public static List<Fault> judge(List<Event> events) {
    HazardModel model = new HazardModel();
    events.stream().takeWhile(event -> model.faults.isEmpty()).forEach(model::take);
    return model.faults;
  }

  private void take(Event event) {
    if (event instanceof Event.Command command) {
      run(command);
    } else if (event instanceof Barrier barrier) {
      pass(barrier);
    } else if (event instanceof Event.Loss loss) {
      loss.cells().forEach(cell -> state(cell).lose("a subpass that does not preserve it"));
    } else if (event instanceof Event.Given given) {
      for (Cell cell : given.cells()) {
        state(cell).layout = given.layout();
        state(cell).defined.set(0, cell.extent().width() * cell.extent().height());
      }
    } else if (event instanceof Event.Acquire acquire) {
      acquire.cells().forEach(cell -> acquire(cell, acquire.stages()));
    } else {
      states.values().forEach(state -> state.deeds.clear());
    }
  }

  private void acquire(Cell cell, int stages) {
    var semaphore =
        List.of(
            new Dependency(Event.OUTSIDE, Event.OUTSIDE, Masks.NONE, new Masks(stages, 0), null));
    State state = state(cell);
    state.lose("presenting it");
    state.deeds.clear();
    state.deeds.add(
        Deed.within(
            "the presentation engine",
            cell,
            new Barrier("acquire", 0, semaphore, List.of()),
            semaphore,
            false));
  }

  private void run(Event.Command command) {
    Map<State, List<Deed>> done = new HashMap<>();
    for (Touch touch : command.touches()) {
      boolean writes = touch.effect().writes();
      for (Cell cell : touch.cells()) {
        State state = state(cell);
        if (cell.aspect() != 0 && state.layout != touch.layout()) {
          fault(
              Kind.WRONG_LAYOUT,
              command.name()
                  + " takes "
                  + cell
                  + " in layout "
                  + touch.layout()
                  + ", but it is in "
                  + state.layout);
        }
        for (int rest = touch.masks().stages(); rest != 0; rest &= rest - 1) {
          Masks masks = new Masks(Integer.lowestOneBit(rest), touch.masks().access());
          Deed deed =
              new Deed(command.name(), cell, command.stretch(), masks, touch.route(), writes);
          order(cell, state, deed);
          done.computeIfAbsent(state, key -> new ArrayList<>()).add(deed);
        }
        contents(command.name(), cell, state, touch);
      }
    }
    done.forEach(
        (state, deeds) -> {
          if (deeds.stream().anyMatch(deed -> deed.writes)) {
            state.deeds.clear();
          }
          state.deeds.addAll(deeds);
        });
  }

  private void order(Cell cell, State state, Deed deed) {
    for (Deed earlier : state.deeds) {
      if (deed.writes ? !earlier.seen : earlier.writes) {
        if (earlier.isWaitedForBy(deed)) {
          earlier.seen |= !deed.writes;
        } else if (!earlier.isImplicitlyBefore(deed)) {
          fault(Kind.HAZARD, deed + " does not wait for " + earlier + " in " + cell);
        }
      }
    }
    if (deed.writes) {
      occupy(cell, state, deed.name, earlier -> earlier.isWaitedForBy(deed));
    }
  }

  private void contents(String name, Cell cell, State state, Touch touch) {
    Extent area = touch.area().within(cell.extent());
    BitSet pixels = new BitSet();
    for (int y = 0; y < area.height(); y++) {
      pixels.set(y * cell.extent().width(), y * cell.extent().width() + area.width());
    }
    if (touch.effect() == Effect.DEFINE) {
      state.defined.or(pixels);
    } else if (touch.effect() == Effect.SPOIL) {
      state.defined.andNot(pixels);
      state.lostBy = name;
    } else if (touch.effect() == Effect.READ && cell.aspect() != 0) {
      pixels.andNot(state.defined);
      if (!pixels.isEmpty()) {
        fault(
            Kind.UNDEFINED_READ,
            name + " reads " + cell + ", which is undefined since " + state.lostBy);
      }
    }
  }

  private void pass(Barrier barrier) {
    Map<State, Deed> changes = new HashMap<>();
    for (Event.Transition transition : barrier.transitions()) {
      for (Cell cell : transition.cells()) {
        State state = state(cell);
        String name = "the transition in " + barrier.name();
        if (transition.from() != VK_IMAGE_LAYOUT_UNDEFINED && transition.from() != state.layout) {
          fault(
              Kind.WRONG_LAYOUT,
              barrier.name()
                  + " takes "
                  + cell
                  + " from layout "
                  + transition.from()
                  + ", but it is in "
                  + state.layout);
        }
        if (transition.from() == transition.to()) {
          continue;
        }
        Predicate<Deed> safe = earlier -> earlier.isSafeFor(barrier, transition.within());
        state.deeds.stream()
            .filter(earlier -> !earlier.seen && !safe.test(earlier))
            .forEach(
                earlier ->
                    fault(Kind.HAZARD, name + " does not wait for " + earlier + " in " + cell));
        occupy(cell, state, name, safe);
        if (transition.from() == VK_IMAGE_LAYOUT_UNDEFINED) {
          state.lose(name);
        }
        state.layout = transition.to();
        if (changes.put(state, Deed.within(name, cell, barrier, transition.within(), true))
            != null) {
          fault(Kind.HAZARD, barrier.name() + " has two transitions of " + cell);
        }
      }
    }
    changes.keySet().forEach(state -> state.deeds.clear());
    states.values().forEach(state -> state.deeds.forEach(deed -> deed.meet(barrier)));
    changes.forEach((state, deed) -> state.deeds.add(deed));
  }

  /** A write takes the memory from every other image that has it. */
  private void occupy(Cell cell, State state, String name, Predicate<Deed> safe) {
    if (state.resident) {
      return;
    }
    state.resident = true;
    for (Resource neighbour : cell.resource().neighbours) {
      for (Cell other : neighbour.cells()) {
        State evicted = state(other);
        evicted.deeds.stream()
            .filter(earlier -> !earlier.seen && !safe.test(earlier))
            .forEach(
                earlier ->
                    fault(
                        Kind.SHARED_MEMORY_HAZARD,
                        name + " of " + cell + " does not wait for " + earlier + " in " + other));
        evicted.resident = false;
        evicted.layout = VK_IMAGE_LAYOUT_UNDEFINED;
        evicted.lose(name + " of " + cell + ", which shares its memory");
      }
    }
  }

  private State state(Cell cell) {
    return states.computeIfAbsent(cell, key -> new State());
  }

  private void fault(Kind kind, String text) {
    faults.add(new Fault(kind, text));
  }
}
