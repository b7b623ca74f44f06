package dev.passwright.integration.randomframes.listening;

import dev.passwright.integration.randomframes.judging.Event;
import java.util.ArrayList;
import java.util.List;

/** The events of the command buffer that is being recorded. */
final class Timeline {
  final List<Event> events = new ArrayList<>();

  /** The number of the stretch that commands go to. */
  int stretch;

  /** The debug label that was opened last. */
  String label = "";

  void command(String name, List<Event.Touch> touches) {
    events.add(new Event.Command(name + " at " + label, stretch, touches));
  }

  void barrier(
      String name,
      int earlier,
      List<Event.Dependency> dependencies,
      List<Event.Transition> transitions) {
    events.add(new Event.Barrier(name + " at " + label, earlier, dependencies, transitions));
  }
}
