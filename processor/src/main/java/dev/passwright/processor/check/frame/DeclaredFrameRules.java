package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.plan.frame.FramePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs every rule on a declared frame. */
public final class DeclaredFrameRules {
  private DeclaredFrameRules() {}

  /**
   * What is wrong with a frame that was read without findings. Each stage relies on the one before.
   */
  public static List<Finding> check(DeclaredFrame frame) {
    List<Finding> findings = new ArrayList<>();
    Consumer<Finding> out = findings::add;
    NameRules.check(frame, out);
    frame.images().forEach(image -> ImageRules.check(image, out));
    if (frame.inputSet() < 0) {
      out.accept(
          Tag.BAD_INPUT_SET.at(
              Site.of(frame.type(), "inputSet"),
              frame.name() + " has inputSet = " + frame.inputSet() + ".",
              "Descriptor sets are numbered from 0."));
    }
    correlation(frame, out);
    if (findings.isEmpty()) {
      frame.parts().values().forEach(part -> SliceRules.check(frame, part, out));
    }
    if (findings.isEmpty()) {
      SliceRules.checkOrElse(frame, out);
      frame.steps().forEach(step -> StepRules.check(frame, step, out));
    }
    if (findings.isEmpty()) {
      RepeatRules.check(frame, out);
    }
    return findings;
  }

  /** What only shows once every path is walked. */
  public static List<Finding> check(FramePlan plan) {
    List<Finding> findings = new ArrayList<>();
    PathRules.check(plan, findings::add);
    return findings;
  }

  private static void correlation(DeclaredFrame frame, Consumer<Finding> out) {
    int seen = 0;
    for (int i = 0; i < frame.correlatedViews().size(); i++) {
      int mask = frame.correlatedViews().get(i);
      if ((seen & mask) != 0) {
        out.accept(
            Tag.BAD_CORRELATION.at(
                Site.of(frame.type(), "correlatedViews", i),
                frame.name()
                    + " has view "
                    + Integer.numberOfTrailingZeros(seen & mask)
                    + " in two masks of correlatedViews.",
                "Merge those masks."));
      }
      seen |= mask;
    }
  }
}
