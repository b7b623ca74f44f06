package dev.passwright.processor.plan.workaround;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.Crossing;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Layouts;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.renderpass.LateStore;
import dev.passwright.processor.plan.renderpass.SubpassOrder;
import dev.passwright.processor.plan.sync.Layout;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Changes to the masks, layouts and crossings of an image that the validation layer would misjudge.
 */
final class MisjudgedImages {
  private static final Set<Layout> DEPTH_READ_ONLY =
      Set.of(
          Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL,
          Layout.DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL);

  private MisjudgedImages() {}

  static ImagePlan adapt(PassModel pass, ImagePlan image) {
    return image.attached() ? crossByBarrier(pass, generalForSecondaries(shiftOps(image))) : image;
  }

  /** The uses as an attachment that the layer sees. It overlooks the target of a depth resolve. */
  static List<Touch> seen(ImagePlan image) {
    return image.touches().stream()
        .filter(it -> it.role().attached())
        .filter(it -> image.attachment().isColor() || !it.role().resolveTarget())
        .toList();
  }

  /** The layer loads each view at the first use that it sees, and stores it at the last. */
  private static ImagePlan shiftOps(ImagePlan image) {
    List<Role> seen = seen(image).stream().map(Touch::role).toList();
    return image.withTouches(
        touch -> {
          Layout layout = touch.layout();
          Masks more = Masks.NONE;
          int at = seen.indexOf(touch.role());
          if (at >= 0 && touch.role().hasViewBeyond(seen.subList(0, at)) && !touch.loads()) {
            more = AttachmentMasks.load(image.attachment(), image.ops());
            layout = Layouts.inSubpass(touch.role(), Set.copyOf(image.cleared()));
          }
          if (at >= 0 && touch.role().hasViewBeyond(seen.subList(at + 1, seen.size()))) {
            more = more.plus(AttachmentMasks.store(image.attachment()));
          }
          return touch.with(image.sampled() ? touch.layout() : layout, more);
        });
  }

  /**
   * The layer misses a change between the two layouts in which depth is read-only, and then refuses
   * a secondary buffer that reads depth. Where an image has both, such a use gets GENERAL, unless
   * stencil is drawn beside reads of depth: in GENERAL that would be a data race.
   */
  private static ImagePlan generalForSecondaries(ImagePlan image) {
    Predicate<Touch> readsDepth = it -> it.role().shaderReads(Aspect.DEPTH);
    Predicate<Touch> races = readsDepth.and(it -> it.role().draws(Aspect.STENCIL));
    Predicate<Touch> refused =
        readsDepth.and(
            it -> it.role().subpass().secondary() && DEPTH_READ_ONLY.contains(it.layout()));
    List<Touch> touches = image.touches();
    Set<Layout> layouts = EnumSet.of(image.initialLayout());
    touches.forEach(it -> layouts.add(it.layout()));
    if (!layouts.containsAll(DEPTH_READ_ONLY)) {
      return image;
    }
    // A texture has one layout throughout.
    Predicate<Touch> general =
        image.sampled()
            ? any -> touches.stream().anyMatch(refused) && touches.stream().noneMatch(races)
            : refused.and(races.negate());
    return image.withTouches(it -> general.test(it) ? it.with(Layout.GENERAL, Masks.NONE) : it);
  }

  /**
   * Puts barriers round the pass where the layer would ignore an external dependency. If it sees no
   * use of an attachment, it reports the transitions as hazards. And it applies a dependency out of
   * the pass only to accesses that it saw in that subpass. Draws may be absent, so only a final
   * transition or a store is sure to be seen.
   */
  private static ImagePlan crossByBarrier(PassModel pass, ImagePlan image) {
    List<Touch> seen = seen(image);
    if (seen.isEmpty()) {
      return image.withCrossings(byBarrier(image.entry()), byBarrier(image.exit()));
    }
    Touch last = seen.get(seen.size() - 1);
    boolean moves = last.layout() != image.finalLayout();
    Ops ops = image.ops().getOrDefault(image.attachment().mainAspect(), Ops.ABSENT);
    boolean storesAll =
        last.equals(image.last())
            && ops.store() != Store.NONE
            && SubpassOrder.hasOneViewMask(pass)
            && !LateStore.isNeeded(image);
    return moves || storesAll ? image : image.withCrossings(image.entry(), byBarrier(image.exit()));
  }

  private static Crossing byBarrier(Crossing crossing) {
    return crossing == Crossing.BACK_END ? Crossing.BARRIER : crossing;
  }
}
