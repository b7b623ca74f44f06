package dev.passwright.integration.randomframes.driving;

import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Plane;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What came of one run. */
public final class Outcome {
  /** What the layer said. */
  public final List<String> messages = new ArrayList<>();

  /** Where the run differed from the pixel model. */
  public final List<String> differences = new ArrayList<>();

  /** All that was submitted, for the hazard model. */
  public final List<Event> events = new ArrayList<>();

  /** How often each thing of note happened. */
  public final Map<Count, Long> counts = new EnumMap<>(Count.class);

  /** The things of note. */
  public enum Count {
    FRAMES,
    GIVEN_UP,
    TARGETS,
    DRAWS,
    DISPATCHES,
    TRANSFERS,
    SHARINGS,
    /** Texels and words that were compared with the pixel model's. */
    COMPARED,
    /** Those that were not, because Vulkan or the manual leaves them open. */
    OPEN
  }

  void count(Count what, long times) {
    counts.merge(what, times, Long::sum);
  }

  /** Compares the lower half of a value of the pixel model. */
  void compare(int found, long expected, Supplier<String> where) {
    count(expected == Plane.OPEN ? Count.OPEN : Count.COMPARED, 1);
    if (expected != Plane.OPEN && found != (int) expected) {
      differences.add(
          where.get()
              + ": 0x"
              + Integer.toHexString(found)
              + ", not 0x"
              + Integer.toHexString((int) expected));
    }
  }

  void expect(Object found, Object expected, String what) {
    if (!found.equals(expected)) {
      differences.add(what + " is " + found + ", not " + expected);
    }
  }
}
