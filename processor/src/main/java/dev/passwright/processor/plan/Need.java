package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Scope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One attachment's reason for a dependency.
 *
 * @param direct whether no chain of other dependencies can stand in, because a layout transition
 *     belongs to this one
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
    if (image.touches().isEmpty()) {
      return needs;
    }
    Attachment attachment = image.attachment();
    Touch first = image.first();
    if (first.role().attached()) {
      needs.add(
          new Need(
              attachment,
              Dependency.EXTERNAL,
              first.index(),
              image.earlier(),
              first.scope(),
              false,
              false,
              image.initialLayout() != first.layout(),
              Outside.earlier(attachment) + ", " + loading(image) + Touch.phrase(first.role())));
    }
    // Readers wait for the last change, and the next change waits for each of them. The first use
    // counts as a change, as it stands behind the incoming dependency and its transition.
    Touch change = first;
    List<Touch> readers = new ArrayList<>();
    for (Touch touch : image.touches().subList(1, image.touches().size())) {
      if (touch.scope().writes() || touch.layout() != change.layout()) {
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
    Touch last = image.last();
    if (last.role().attached() && !attachment.exit().isEmpty()) {
      needs.add(
          new Need(
              attachment,
              last.index(),
              Dependency.EXTERNAL,
              last.scope().asSource(),
              image.later(),
              false,
              false,
              image.finalLayout() != last.layout(),
              Touch.phrase(last.role()) + ", " + Outside.later(attachment)));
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
        from.layout() != to.layout(),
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
