package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.BufferUse;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.ImageUse.Way;
import dev.passwright.processor.model.frame.Part;
import java.util.ArrayList;
import java.util.List;

/** Decides which subpasses share a render pass. */
final class Merging {
  /** A pass is planned in more than linear time, and few gain from being longer. */
  private static final int MOST_SUBPASSES = 32;

  private Merging() {}

  /** The steps of the frame, cut into those that run with no barrier of the frame between them. */
  static List<List<FrameStep>> cut(DeclaredFrame frame) {
    List<List<FrameStep>> runs = new ArrayList<>();
    List<FrameStep> run = new ArrayList<>();
    for (FrameStep step : frame.steps()) {
      if (run.isEmpty() || !joins(frame, run, step)) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(step);
    }
    return runs;
  }

  private static boolean joins(DeclaredFrame frame, List<FrameStep> run, FrameStep step) {
    FrameStep first = run.get(0);
    Subpass opening = first.subpass();
    Subpass subpass = step.subpass();
    if (opening == null
        || subpass == null
        || run.size() >= MOST_SUBPASSES
        || opening.viewMask() != subpass.viewMask()) {
      return false;
    }
    boolean sameRhythm =
        groups(first).equals(groups(step))
            && !first.control().skippable()
            && !first.control().repeated()
            && !step.control().repeated();
    List<ImageUse> attached =
        run.stream().flatMap(it -> it.images(Way.ATTACHMENT).stream()).toList();
    // Sharing an attachment saves its store and load, and shows that the sizes are the same.
    boolean gains = step.images(Way.ATTACHMENT).stream().anyMatch(use -> has(attached, use.part()));
    return sameRhythm
        && gains
        && leastWidth(frame, first) == leastWidth(frame, step)
        && (!step.control().skippable() || canRunEmpty(run, step, subpass))
        && run.stream().noneMatch(earlier -> conflict(frame, earlier, step));
  }

  /**
   * What a subpass covers in the smallest window, where images are widened to have their levels.
   * The subpasses of a pass cover one area.
   */
  private static int leastWidth(DeclaredFrame frame, FrameStep step) {
    return step.images(Way.ATTACHMENT).stream()
        .map(ImageUse::part)
        .filter(part -> !part.image().fixedSize())
        .mapToInt(part -> 1 << Math.max(0, frame.leastMips(part.image()) - 1 - part.mip().offset()))
        .min()
        .orElse(1);
  }

  private static List<Control> groups(FrameStep step) {
    return step.controls().subList(0, step.controls().size() - 1);
  }

  /**
   * A subpass cannot be left out of a pass, but one that changes nothing by itself can stay empty.
   */
  private static boolean canRunEmpty(List<FrameStep> run, FrameStep step, Subpass subpass) {
    List<ImageUse> written =
        run.stream()
            .flatMap(it -> it.images(Way.ATTACHMENT).stream())
            .filter(ImageUse::writes)
            .toList();
    return subpass.resolves().isEmpty()
        && step.images().stream()
            .filter(ImageUse::writes)
            .allMatch(use -> use.way() == Way.ATTACHMENT && has(written, use.part()));
  }

  private static boolean conflict(DeclaredFrame frame, FrameStep earlier, FrameStep later) {
    for (BufferUse one : earlier.buffers()) {
      for (BufferUse other : later.buffers()) {
        if (one.buffer().equals(other.buffer())
            && (one.masks().writes() || other.masks().writes())) {
          return true;
        }
      }
    }
    return earlier.images().stream()
        .anyMatch(one -> later.images().stream().anyMatch(other -> conflict(frame, one, other)));
  }

  private static boolean conflict(DeclaredFrame frame, ImageUse earlier, ImageUse later) {
    if (earlier.way() == Way.ATTACHMENT
        && later.way() == Way.ATTACHMENT
        && earlier.part().equals(later.part())) {
      // A first draw starts from the clear value, not from the stand-in that a reader was given.
      return later.load() != Load.AUTO
          || (later.writes() && !earlier.writes() && later.part().image().orElse() != null);
    }
    boolean sameReading =
        earlier.way() == later.way()
            && earlier.way() != Way.ATTACHMENT
            && !earlier.writes()
            && !later.writes();
    // What stands in for an image is read ahead of the pass, so the pass must not write it first.
    boolean writesStandIn =
        earlier.writes()
            && frame.standIns(later.part().image()).stream().anyMatch(earlier.part()::overlaps);
    return writesStandIn || (earlier.part().overlaps(later.part()) && !sameReading);
  }

  private static boolean has(List<ImageUse> uses, Part part) {
    return uses.stream().anyMatch(use -> use.part().equals(part));
  }
}
