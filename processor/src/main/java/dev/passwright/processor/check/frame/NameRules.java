package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Node;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Rules that keep the generated names of a frame apart. */
final class NameRules {
  private NameRules() {}

  static void check(DeclaredFrame frame, Consumer<Finding> out) {
    // Case is ignored because members fold it, and so do the file systems that hold the classes.
    Map<String, String> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    parts.put("OnlyDepth", "Passwright's clearOnlyDepth");
    parts.put("OnlyStencil", "Passwright's clearOnlyStencil");
    frame.parts().keySet().forEach(type -> claim(parts, type.simpleName(), type, out));
    frame.buffers().forEach(buffer -> claim(parts, buffer.name(), buffer.type(), out));
    Map<String, String> states = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    states.put(frame.stem().name() + "Recorder", "the generated recorder");
    for (Node node : frame.allNodes()) {
      if (claim(states, "Before" + node.name(), node.type(), out)) {
        claim(states, (node instanceof Group ? "EndOf" : "In") + node.name(), node.type(), out);
      }
    }
    // A type in the default package has no longer name to get past a nested one that hides it.
    String outermost = frame.type().names().get(0);
    boolean hidden =
        states.containsKey(outermost)
            || outermost.matches("Builder|Ended|AtEnd|Needs.*(Format|Size|Samples)");
    if (frame.type().packageName().isEmpty() && hidden) {
      out.accept(
          Tag.NAME_CLASH.at(
              Site.of(frame.type()),
              outermost
                  + " is in the default package, where a generated type of that name would hide it.",
              "Move it into a package, or rename it."));
    }
  }

  private static boolean claim(
      Map<String, String> taken, String name, TypeRef type, Consumer<Finding> out) {
    String other = taken.putIfAbsent(name, type.nestedName());
    if (other != null) {
      out.accept(
          Tag.NAME_CLASH.at(
              Site.of(type),
              type.nestedName() + " and " + other + " would give members of the same name.",
              "Rename " + type.simpleName() + ", in more than its case."));
    }
    return other == null;
  }
}
