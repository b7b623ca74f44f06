package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one access waits for, gathered over all paths and turns. */
public final class FrameBarrier {
  private static final int MOST_NAMED = 3;

  final ResourceAccess<String> access;
  private final Set<String> earlier = new LinkedHashSet<>();
  private Masks src = Masks.NONE;
  private boolean always;
  private boolean needed;

  FrameBarrier(String deed, Layout layout, Masks masks) {
    access = new ResourceAccess<>(deed, layout, masks);
  }

  /** The layout that the access needs. */
  public Layout layout() {
    return access.layout();
  }

  /** The access in words, such as "sampled in Tonemap". */
  public String deed() {
    return access.who();
  }

  /** What has to finish. */
  public Masks src() {
    return src;
  }

  /** What waits. */
  public Masks dst() {
    return access.masks();
  }

  /** Whether it is needed even where the layout is right already. */
  public boolean always() {
    return always;
  }

  /** Whether any path needs it. */
  public boolean needed() {
    return needed;
  }

  /** Why, such as "Hdr is sampled in Tonemap, after it was drawn to in Scene." */
  public String reason(String name) {
    String start = name + " is " + access.who();
    if (earlier.isEmpty()) {
      return start + (needed ? "." : ", and has been waited for already.");
    }
    List<String> named = earlier.stream().limit(MOST_NAMED).toList();
    int more = earlier.size() - MOST_NAMED;
    if (more > 0) {
      return start
          + ", after it was "
          + String.join(", ", named)
          + ", or used in "
          + (more == 1 ? "one more way." : more + " more ways.");
    }
    String others = String.join(", ", named.subList(0, named.size() - 1));
    return start
        + ", after it was "
        + (others.isEmpty() ? "" : others + " or ")
        + named.get(named.size() - 1)
        + ".";
  }

  void add(Answer<String> answer) {
    answer.waits().forEach(wait -> earlier.add(wait.who()));
    src = src.plus(answer.src());
    always |= answer.waitsInSameLayout();
    needed |= answer.needsBarrier();
  }

  void forget() {
    earlier.clear();
    src = Masks.NONE;
    always = false;
    needed = false;
  }
}
