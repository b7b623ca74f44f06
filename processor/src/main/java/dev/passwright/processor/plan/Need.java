package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Scope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One attachment's reason for a dependency.
 *
 * @param direct whether no chain of other dependencies can stand in. Vulkan ties a transition from
 *     the initial or into the final layout to the external dependencies of a subpass that uses the
 *     attachment. One between subpasses is tied to each end separately, so a chain orders it.
 */
record Need(
    Attachment attachment,
    int from,
    int to,
    Scope src,
    Scope dst,
    boolean byRegion,
    boolean viewLocal,
    boolean direct,
    String story) {
  /** The needs of one attachment. */
  static List<Need> of(ImagePlan image) {
    List<Need> needs = new ArrayList<>();
    if (!image.attached()) {
      return needs;
    }

    Stream.concat(Stream.of(image.first()), LayerNeeds.entry(image).stream())
        .filter(touch -> touch.role().attached() && image.first().role().attached())
        .distinct()
        .forEach(touch -> needs.add(incoming(image, touch)));
    needs.addAll(inside(image));
    if (image.last().role().attached() && !image.attachment().exit().isEmpty()) {
      Stream.concat(
              LayerNeeds.exits(image).stream(), image.touches().stream().filter(Touch::stores))
          .distinct()
          .forEach(touch -> needs.add(outgoing(image, touch)));
    }
    return needs;
  }

  private static Need incoming(ImagePlan image, Touch touch) {
    Attachment attachment = image.attachment();
    return new Need(
        attachment,
        Dependency.EXTERNAL,
        touch.index(),
        image.earlier(),
        touch.scope(),
        false,
        false,
        image.initialLayout() != touch.layout(),
        Outside.earlier(attachment) + ", " + loading(image) + Touch.phrase(touch.role()));
  }

  private static Need outgoing(ImagePlan image, Touch touch) {
    return new Need(
        image.attachment(),
        touch.index(),
        Dependency.EXTERNAL,
        touch.scope().asSource(),
        image.later(),
        false,
        false,
        image.finalLayout() != touch.layout(),
        Touch.phrase(touch.role()) + ", " + Outside.later(image.attachment()));
  }

  /**
   * Readers wait for the last change, and the next change waits for each of them. The first use
   * counts as a change, as it stands behind the incoming dependency and its transition. So does any
   * use after a change of layout, which the layer may repeat there.
   */
  private static List<Need> inside(ImagePlan image) {
    List<Need> needs = new ArrayList<>();
    Touch change = image.first();
    List<Touch> readers = new ArrayList<>();
    boolean moved = false;
    for (Touch touch : image.touches().subList(1, image.touches().size())) {
      moved |= touch.layout() != change.layout();
      if (touch.scope().writes() || moved) {
        for (Touch earlier : readers.isEmpty() ? List.of(change) : readers) {
          needs.add(between(image, earlier, touch));
        }
        change = touch;
        readers.clear();
      } else {
        needs.add(between(image, change, touch));
        readers.add(touch);
      }
    }
    return needs;
  }

  private static Need between(ImagePlan image, Touch from, Touch to) {
    // A texture is read at any pixel and of any view.
    boolean local = !from.role().sampled() && !to.role().sampled();
    boolean onlyTheStoreWrites = to.stores() && !Scopes.of(to.role()).writes();
    return new Need(
        image.attachment(),
        from.index(),
        to.index(),
        from.scope().asSource(),
        to.scope(),
        local,
        local && from.role().subpass().viewMask() != 0 && image.sameViews(),
        false,
        Touch.phrase(from.role())
            + ", "
            + Touch.phrase(to.role())
            + (onlyTheStoreWrites ? ", whose store operation counts as a write" : ""));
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
        needs.get(0).from,
        needs.get(0).to,
        needs.stream().map(Need::src).reduce(Scope.NONE, Scope::and),
        needs.stream().map(Need::dst).reduce(Scope.NONE, Scope::and),
        needs.stream().allMatch(Need::byRegion),
        needs.stream().allMatch(Need::viewLocal),
        names.entrySet().stream()
            .map(e -> String.join(", ", e.getValue()) + ": " + e.getKey())
            .toList());
  }

  /** Where the second end stands in the order of execution. */
  int end() {
    return to == Dependency.EXTERNAL ? Integer.MAX_VALUE : to;
  }
}
