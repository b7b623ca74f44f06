package dev.passwright.processor.plan.workaround;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.dynamic.RenderingScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Under local read the layer ignores the mapping of locations, and takes a write to location n for
 * one to colour slot n. An input in that slot would give a false hazard, and any order costs the
 * same.
 */
final class InputSlots {
  private InputSlots() {}

  /** Scopes with their inputs out of the way, if the usual ones would be misjudged. */
  static Optional<List<RenderingScope>> scopesIfMisjudged(PassModel pass) {
    if (RenderingScope.group(pass, true, any -> true).stream().allMatch(InputSlots::isClean)) {
      return Optional.empty();
    }
    List<RenderingScope> scopes = RenderingScope.group(pass, true, it -> isClean(rearranged(it)));
    return Optional.of(scopes.stream().map(InputSlots::rearranged).toList());
  }

  private static boolean isClean(RenderingScope scope) {
    return IntStream.range(0, scope.colors().size())
        .noneMatch(slot -> isMisjudged(scope, scope.colors().get(slot), slot));
  }

  private static RenderingScope rearranged(RenderingScope scope) {
    List<Optional<Attachment>> colors = new ArrayList<>(scope.colors());
    for (int from = 0; from < colors.size(); from++) {
      for (int to = 0;
          to < RenderingScope.MOST_COLORS && isMisjudged(scope, colors.get(from), from);
          to++) {
        boolean taken = to < colors.size() && isInput(scope, colors.get(to));
        if (!taken && !isMisjudged(scope, colors.get(from), to)) {
          colors.addAll(Collections.nCopies(Math.max(0, to + 1 - colors.size()), Optional.empty()));
          Collections.swap(colors, from, to);
        }
      }
    }
    return new RenderingScope(scope.subpasses(), colors, scope.depth());
  }

  /** Whether the image is an input, and some other is drawn to at the number of that slot. */
  private static boolean isMisjudged(RenderingScope scope, Optional<Attachment> image, int slot) {
    return isInput(scope, image)
        && scope.subpasses().stream()
            .flatMap(subpass -> subpass.colors().stream())
            .anyMatch(it -> it.index() == slot && !image.equals(Optional.of(it.attachment())));
  }

  private static boolean isInput(RenderingScope scope, Optional<Attachment> image) {
    return image.isPresent() && scope.subpasses().stream().anyMatch(it -> it.hasInput(image.get()));
  }
}
