package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
    Masks used =
        image.touches().stream()
            .filter(touch -> touch.index() >= before.index() && touch.index() <= from)
            .map(Touch::scope)
            .reduce(Masks.NONE, Masks::and);
    return new Need(
        image.attachment(),
        new Span(from, after.index()),
        used.asSource(),
        after.scope(),
        true,
        after.role().subpass().viewMask() != 0,
        Need.Route.DIRECT,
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

  /**
   * The layer misses a change between the two layouts in which depth is read-only, and then refuses
   * a secondary buffer that reads depth. Where an image has both, such a use gets GENERAL, unless
   * stencil is drawn beside reads of depth: in GENERAL that would be a data race.
   */
  static List<Touch> layoutsForSecondaries(Layout initial, List<Touch> touches) {
    Set<Layout> alike =
        Set.of(
            Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL,
            Layout.DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL);
    Predicate<Touch> refused =
        touch ->
            alike.contains(touch.layout())
                && touch.role().subpass().secondary()
                && touch.role().shaderReads(Aspect.DEPTH);
    List<Layout> layouts =
        Stream.concat(Stream.of(initial), touches.stream().map(Touch::layout)).toList();
    if (!layouts.containsAll(alike) || touches.stream().noneMatch(refused)) {
      return touches;
    }
    boolean oneLayout = touches.stream().anyMatch(touch -> touch.role().sampled());
    Predicate<Touch> mixed =
        touch -> touch.role().draws(Aspect.STENCIL) && touch.role().shaderReads(Aspect.DEPTH);
    if (oneLayout && touches.stream().anyMatch(mixed)) {
      return touches;
    }
    return touches.stream()
        .map(it -> oneLayout || (refused.test(it) && !mixed.test(it)) ? it.in(Layout.GENERAL) : it)
        .toList();
  }

  /** The use that the layer takes for the first. */
  static Optional<Touch> entry(ImagePlan image) {
    return seen(image).stream().findFirst();
  }

  /** The use that the layer takes for the last. */
  static Touch last(ImagePlan image) {
    return seen(image).stream().reduce((earlier, later) -> later).orElse(image.last());
  }

  static List<Touch> seen(ImagePlan image) {
    return image.touches().stream().filter(touch -> sees(touch.role())).toList();
  }

  private static Optional<Touch> seenIn(ImagePlan image, int subpass) {
    return image.touches().stream()
        .filter(touch -> touch.index() == subpass && sees(touch.role()))
        .findFirst();
  }
}
