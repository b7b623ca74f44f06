package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.model.frame.Turns;
import java.util.List;
import java.util.function.Consumer;

/** Rules on repeats. */
final class RepeatRules {
  /** Each turn of a step with a slice of its own is planned, and gets its own descriptors. */
  private static final int MOST_TURNS = 8192;

  private RepeatRules() {}

  static void check(DeclaredFrame frame, Consumer<Finding> out) {
    if (turns(frame.nodes(), 0, out) > MOST_TURNS) {
      out.accept(
          Tag.TOO_LARGE.at(
              Site.of(frame.type()),
              "With each turn over slices counted, "
                  + frame.name()
                  + " has more than "
                  + MOST_TURNS
                  + " steps.",
              "That is the limit: draw several layers in one step, or split the frame."));
    }
  }

  private static long turns(List<Node> nodes, int depth, Consumer<Finding> out) {
    long all = 0;
    for (Node node : nodes) {
      boolean repeated = node.control().repeated();
      long inner =
          node instanceof Group group ? turns(group.nodes(), repeated ? depth + 1 : depth, out) : 1;
      all += Math.min(MOST_TURNS + 1, repeated ? inner * check(node, depth, out) : inner);
    }
    return all;
  }

  private static int check(Node node, int depth, Consumer<Finding> out) {
    int count = node.control().turns();
    Turns turns = Turns.of(node);
    Site site = Site.of(node.type(), "value");
    if (depth >= 2) {
      out.accept(
          Tag.BAD_REPEAT.at(
              site,
              node.name() + " is a repeat inside two others.",
              "Repeats are two deep at most: fold two of them into one."));
    } else if (count < Control.RUNTIME) {
      out.accept(
          Tag.BAD_REPEAT.at(
              site,
              node.name() + " repeats " + count + " times.",
              "Give a count above 0, AUTO or RUNTIME."));
    } else if (!turns.follows() && count == Control.AUTO) {
      out.accept(
          Tag.BAD_REPEAT.at(
              site,
              node.name() + " repeats, but has no slice with TURN that would tell how often.",
              "Give a count, as in @Repeat(4), or @Repeat(RUNTIME)."));
    } else if (turns.follows() && turns.count() < Math.max(1, count)) {
      out.accept(
          Tag.BAD_REPEAT.at(
              site,
              node.name()
                  + (count > 0 ? " repeats " + count + " times" : " repeats")
                  + ", but its slices exist together in "
                  + turns.count()
                  + " turns.",
              "Give their images more mips or layers"
                  + (turns.count() > 0
                      ? ", or repeat at most " + turns.count() + " times."
                      : ".")));
    }
    return turns.follows() ? turns.count() : 1;
  }
}
