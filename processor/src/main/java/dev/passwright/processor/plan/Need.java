package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One attachment's reason for a dependency. */
record Need(
    Attachment attachment,
    Span span,
    Masks src,
    Masks dst,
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
        needs.stream().map(Need::src).reduce(Masks.NONE, Masks::and),
        needs.stream().map(Need::dst).reduce(Masks.NONE, Masks::and),
        needs.stream().allMatch(Need::byRegion),
        needs.stream().allMatch(Need::viewLocal),
        names.entrySet().stream()
            .map(e -> String.join(", ", e.getValue()) + ": " + e.getKey())
            .toList());
  }
}
