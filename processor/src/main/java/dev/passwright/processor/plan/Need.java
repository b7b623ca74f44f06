package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Scope;
import dev.passwright.processor.model.Store;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One attachment's reason for a dependency. */
record Need(
    Attachment attachment,
    Span span,
    Scope src,
    Scope dst,
    boolean byRegion,
    boolean viewLocal,
    Route route,
    String story) {
  /** Which dependencies can meet a need. */
  enum Route {
    /** Any chain. One orders a layout transition between subpasses too. */
    CHAIN,
    /** Only one with the same ends, as the validation layer follows no other. */
    DIRECT,
    /** Only one with the same ends, as Vulkan ties the initial and final transitions to those. */
    TRANSITION
  }

  boolean direct() {
    return route != Route.CHAIN;
  }

  boolean moves() {
    return route == Route.TRANSITION;
  }

  /** What an attachment of the render pass object needs on its way in. */
  static List<Need> incoming(ImagePlan image) {
    return Stream.concat(Stream.of(image.first()), LayerNeeds.entry(image).stream())
        .filter(touch -> touch.role().attached() && image.first().role().attached())
        .distinct()
        .map(touch -> incoming(image, touch))
        .toList();
  }

  private static Need incoming(ImagePlan image, Touch touch) {
    Attachment attachment = image.attachment();
    return new Need(
        attachment,
        new Span(Dependency.EXTERNAL, touch.index()),
        image.earlier(),
        touch.scope(),
        false,
        false,
        image.initialLayout() != touch.layout() ? Route.TRANSITION : Route.CHAIN,
        Outside.earlier(attachment) + ", " + loading(image) + Touch.phrase(touch.role()));
  }

  /**
   * What it needs on its way out, given the dependencies up to there.
   *
   * @param barrier whether one follows the pass, which leaves only the final transition to order
   */
  static List<Need> outgoing(ImagePlan image, Chains chains, boolean barrier) {
    if (image.storesLate() && image.mainStore() != Store.NONE) {
      // On every device, the way out is through the subpass that stores.
      return List.of();
    }
    // The stores of other views lead to the last use by the needs inside the pass.
    Need last = outgoing(image, image.last(), Route.CHAIN);
    if (barrier) {
      return last.moves() ? List.of(last) : List.of();
    }
    boolean entersAsTexture =
        chains.from(Dependency.EXTERNAL).stream()
            .anyMatch(it -> it.to() == image.first().index() && it.dst().covers(Scopes.TEXTURE));
    List<Touch> exits = new LayerExits(image, entersAsTexture).touches();
    List<Need> needs = new ArrayList<>();
    exits.forEach(touch -> needs.add(outgoing(image, touch, Route.DIRECT)));
    if (!exits.contains(image.last()) && !isLeftAsLaterUsesWantIt(image)) {
      needs.add(last);
    }
    return needs;
  }

  /** Whether the pass, short of a late store, only reads what its later uses can already see. */
  private static boolean isLeftAsLaterUsesWantIt(ImagePlan image) {
    Attachment attachment = image.attachment();
    boolean shown =
        (!image.first().role().attached() && Scopes.TEXTURE.covers(image.later()))
            || (image.initialLayout() == image.finalLayout()
                && attachment.before().containsAll(attachment.exit())
                && !Outside.scope(attachment, attachment.before()).writes());
    return image.isOnlyRead() && image.last().layout() == image.finalLayout() && shown;
  }

  private static Need outgoing(ImagePlan image, Touch touch, Route route) {
    boolean moves =
        touch.layout() != image.finalLayout()
            && (touch.equals(image.last()) || touch.equals(LayerNeeds.last(image)));
    return new Need(
        image.attachment(),
        new Span(touch.index(), Dependency.EXTERNAL),
        image.isOnlyRead() ? new Scope(touch.scope().stages(), Set.of()) : touch.scope().asSource(),
        image.later(),
        false,
        false,
        moves ? Route.TRANSITION : route,
        Touch.phrase(touch.role()) + ", " + Outside.later(image.attachment()));
  }

  private static String loading(ImagePlan image) {
    if (!image.cleared().isEmpty()) {
      return "cleared and ";
    }
    return image.ops().values().stream().anyMatch(op -> op.load() == Load.LOAD)
        ? "loaded and "
        : "";
  }

  /** One dependency for needs that have the same ends. */
  static Dependency merge(List<Need> needs) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    needs.forEach(
        need ->
            names.computeIfAbsent(need.story, s -> new ArrayList<>()).add(need.attachment.name()));
    return new Dependency(
        needs.get(0).span.from(),
        needs.get(0).span.to(),
        needs.stream().map(Need::src).reduce(Scope.NONE, Scope::and),
        needs.stream().map(Need::dst).reduce(Scope.NONE, Scope::and),
        needs.stream().allMatch(Need::byRegion),
        needs.stream().allMatch(Need::viewLocal),
        names.entrySet().stream()
            .map(e -> String.join(", ", e.getValue()) + ": " + e.getKey())
            .toList());
  }
}
