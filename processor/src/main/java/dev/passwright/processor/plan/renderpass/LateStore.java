package dev.passwright.processor.plan.renderpass;

import static java.util.stream.Collectors.toSet;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.sync.ResourceAccess;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * An empty subpass at the end of the render pass object, which moves the store of an attachment
 * behind its reads as a texture. A device gets it only where that store is not NONE.
 *
 * @param viewMask the views that it stores
 * @param preserved the other attachments, which it would otherwise ruin
 * @param dependencies those into and out of {@link #SUBPASS}
 */
public record LateStore(
    Attachment attachment,
    int viewMask,
    List<Attachment> preserved,
    List<Dependency> dependencies) {
  /** Stands for the number of the subpass, which depends on the device. */
  public static final int SUBPASS = Integer.MAX_VALUE;

  /** Whether a store in its usual place would race with reads as a texture, or spoil them. */
  public static boolean isNeeded(ImagePlan image) {
    boolean spoils = sampledStores(image).contains(Store.DONT_CARE);
    boolean stored = false;
    for (Touch touch : image.touches()) {
      stored |= touch.stores();
      if (touch.role().sampled() && (touch.stores() || (stored && spoils))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the late store is the only write to the image in this pass, on any device. */
  static boolean isOnlyWrite(ImagePlan image) {
    Collection<Ops> ops = image.ops().values();
    boolean alwaysLate = !sampledStores(image).equals(Set.of(Store.NONE));
    return isNeeded(image)
        && (alwaysLate || ops.stream().allMatch(it -> it.store() == Store.NONE))
        && ops.stream().noneMatch(it -> it.load().discards())
        && image.touches().stream().noneMatch(it -> AttachmentMasks.of(it.role()).writes());
  }

  private static Set<Store> sampledStores(ImagePlan image) {
    return image.ops().entrySet().stream()
        .filter(it -> image.sampled(it.getKey()))
        .map(it -> it.getValue().store())
        .collect(toSet());
  }

  static ResourceAccess<Party> access(ImagePlan image) {
    return new ResourceAccess<>(
        new Party(SUBPASS, List.of(), "stored unless that is NONE"),
        image.last().layout(),
        AttachmentMasks.store(image.attachment()));
  }

  /** The late store of an image, given the dependencies into and out of {@link #SUBPASS}. */
  static LateStore of(ImagePlan image, List<Dependency> dependencies, Preserves preserves) {
    int viewMask =
        image.touches().stream()
            .filter(touch -> touch.role().attached())
            .mapToInt(touch -> touch.role().subpass().viewMask())
            .reduce(0, (a, b) -> a | b);
    return new LateStore(
        image.attachment(), viewMask, preserves.inLateStore(image, dependencies), dependencies);
  }
}
