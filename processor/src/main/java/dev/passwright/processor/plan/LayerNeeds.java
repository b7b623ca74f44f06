package dev.passwright.processor.plan;

import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Scope;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What synchronization validation asks for beyond the specification. Users judge a pass by the
 * layer, so a false hazard would cost them as much as a real one.
 */
final class LayerNeeds {
  private final List<ImagePlan> images;

  /** For each subpass, the latest one that it depends on. */
  private final Map<Integer, Integer> latestSource = new HashMap<>();

  LayerNeeds(List<ImagePlan> images) {
    this.images = images;
  }

  /**
   * Notes that one subpass depends on another, and says what that dependency has to cover. The
   * layer repeats a layout transition in every dependency from a subpass that has the attachment in
   * another layout, also if it only preserves it, and judges each of them alone.
   */
  List<Need> transitions(int from, int to) {
    latestSource.merge(to, from, Math::max);
    List<Need> needs = new ArrayList<>();
    for (ImagePlan image : images) {
      Optional<Touch> after = seenIn(image, to);
      if (after.isPresent()) {
        lastSeen(image, from)
            .filter(before -> before.layout() != after.get().layout())
            .ifPresent(before -> needs.add(transition(image, before, from, after.get())));
      }
    }
    return needs;
  }

  private static Need transition(ImagePlan image, Touch before, int from, Touch after) {
    Scope used =
        image.touches().stream()
            .filter(touch -> touch.index() >= before.index() && touch.index() <= from)
            .map(Touch::scope)
            .reduce(Scope.NONE, Scope::and);
    return new Need(
        image.attachment(),
        from,
        after.index(),
        used.asSource(),
        after.scope(),
        true,
        after.role().subpass().viewMask() != 0,
        true,
        "changes layout for " + after.role().subpass().name());
  }

  private Optional<Touch> lastSeen(ImagePlan image, int subpass) {
    for (Integer at = subpass; at != null; at = latestSource.get(at)) {
      Optional<Touch> touch = seenIn(image, at);
      if (touch.isPresent()) {
        return touch;
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the layer counts a role as a use. It overlooks the target of a depth resolve, and so
   * places the load, the store and the outer transitions at the other uses.
   */
  static boolean sees(Role role) {
    return role.attached() && (role.attachment().isColor() || !role.resolveTarget());
  }

  /** The use that the layer takes for the first. */
  static Optional<Touch> entry(ImagePlan image) {
    return seen(image).stream().findFirst();
  }

  /**
   * The uses that need an outgoing dependency. The layer applies one only to what it saw accessed
   * in that subpass, and neither a depth test nor a store of NONE is such an access, nor is a read
   * from a secondary buffer.
   */
  static List<Touch> exits(ImagePlan image) {
    List<Touch> seen = seen(image);
    if (seen.isEmpty()) {
      return seen;
    }
    Touch last = seen.get(seen.size() - 1);
    boolean whollyRead =
        (last.role().input() || last.role().sampled())
            && !last.role().subpass().secondary()
            && image.attachment().aspects().size() == 1;
    if (whollyRead
        || last.layout() != image.finalLayout()
        || image.ops().values().stream().noneMatch(ops -> ops.store() == Store.NONE)) {
      return List.of(last);
    }
    Touch changed = seen.get(0);
    for (Touch touch : seen) {
      changed = touch.layout() != changed.layout() ? touch : changed;
    }
    // What waits for a fragment shader that samples depth has waited for the load and the inputs.
    boolean covered =
        changed.layout() == image.initialLayout()
            && changed.equals(seen.get(0))
            && !image.attachment().isColor()
            && image.attachment().before().contains(Use.SAMPLED)
            && image.attachment().exit().equals(Set.of(Use.SAMPLED));
    Touch read = changed;
    for (Touch touch : seen.subList(seen.indexOf(changed), seen.size())) {
      read = touch.role().input() || touch.role().sampled() ? touch : read;
    }
    return covered ? List.of(last) : List.of(changed, read, last);
  }

  private static List<Touch> seen(ImagePlan image) {
    return image.touches().stream().filter(touch -> sees(touch.role())).toList();
  }

  private static Optional<Touch> seenIn(ImagePlan image, int subpass) {
    return image.touches().stream()
        .filter(touch -> touch.index() == subpass && sees(touch.role()))
        .findFirst();
  }
}
