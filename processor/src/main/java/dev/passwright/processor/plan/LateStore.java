package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import java.util.ArrayList;
import java.util.List;

/**
 * An empty subpass at the end of the render pass object, which moves the store of an attachment
 * behind its reads as a texture. The runtime adds it where that store is not NONE.
 *
 * @param dependencies those into and out of {@link #SUBPASS}
 */
public record LateStore(Attachment attachment, List<Dependency> dependencies) {
  /** Stands for the number of the subpass, which depends on the device. */
  public static final int SUBPASS = Integer.MAX_VALUE;

  static List<LateStore> derive(
      List<ImagePlan> images, List<Dependency> dependencies, List<Step.ImageBarrier> after) {
    Chains chains = new Chains();
    dependencies.forEach(chains::add);
    return images.stream().filter(ImagePlan::storesLate).map(it -> of(it, chains, after)).toList();
  }

  private static LateStore of(ImagePlan image, Chains chains, List<Step.ImageBarrier> after) {
    Attachment attachment = image.attachment();
    Masks store = Scopes.store(attachment);
    // All earlier uses lead into the last one as an attachment.
    List<Touch> uses = new ArrayList<>();
    for (Touch touch : image.touches()) {
      if (touch.role().attached()) {
        uses.clear();
      }
      uses.add(touch);
    }
    List<Dependency> all = new ArrayList<>();
    for (Touch use : uses) {
      Masks accesses = image.withoutStore(use);
      if (uses.stream()
          .filter(later -> later.index() > use.index())
          .noneMatch(later -> chains.lead(use.index(), accesses, later))) {
        String story = Touch.phrase(use.role()) + ", then stored unless that is NONE";
        all.add(dependency(attachment, use.index(), SUBPASS, use.scope(), store, story));
      }
    }
    boolean moves = image.last().layout() != image.innerFinalLayout();
    if (image.handsOn() && (moves || !OuterBarriers.has(after, image))) {
      String story = "stored, " + Outside.later(attachment);
      all.add(dependency(attachment, SUBPASS, Dependency.EXTERNAL, store, image.later(), story));
    }
    return new LateStore(attachment, all);
  }

  private static Dependency dependency(
      Attachment attachment, int from, int to, Masks src, Masks dst, String story) {
    return new Dependency(
        from, to, src.asSource(), dst, false, false, List.of(attachment.name() + ": " + story));
  }
}
