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
 * Moves and adds colour slots of scopes with local read, for the validation layer. Shaders reach
 * the slots through mappings, so neither their order nor an empty one changes the picture.
 */
final class InputSlots {
  private InputSlots() {}

  /** Other scopes, if the layer would misjudge the usual ones. */
  static Optional<List<RenderingScope>> scopesIfMisjudged(PassModel pass) {
    List<RenderingScope> scopes =
        RenderingScope.group(pass, true, it -> isClean(rearranged(it))).stream()
            .map(scope -> padded(rearranged(scope)))
            .toList();
    return Optional.of(scopes).filter(it -> !it.equals(RenderingScope.group(pass, true)));
  }

  /**
   * Layer 1.4.341 overlooks the mapping of input indices, and reports
   * VUID-VkGraphicsPipelineCreateInfo-renderPass-09652 unless there are more slots than the highest
   * index.
   */
  private static RenderingScope padded(RenderingScope scope) {
    int indices =
        scope.subpasses().stream()
            .flatMap(subpass -> subpass.inputs().stream())
            .mapToInt(input -> input.index() + 1)
            .max()
            .orElse(0);
    List<Optional<Attachment>> colors = new ArrayList<>(scope.colors());
    growTo(colors, Math.min(indices, RenderingScope.MOST_COLORS));
    return new RenderingScope(scope.subpasses(), colors, scope.depth());
  }

  private static void growTo(List<Optional<Attachment>> colors, int size) {
    colors.addAll(Collections.nCopies(Math.max(0, size - colors.size()), Optional.empty()));
  }

  private static boolean isClean(RenderingScope scope) {
    return IntStream.range(0, scope.colors().size())
        .noneMatch(slot -> isMisjudged(scope, scope.colors().get(slot), slot));
  }

  /**
   * The layer ignores the mapping of locations, and takes a write to location n for one to slot n.
   * An input in that slot would give a false hazard.
   */
  private static RenderingScope rearranged(RenderingScope scope) {
    List<Optional<Attachment>> colors = new ArrayList<>(scope.colors());
    for (int from = 0; from < colors.size(); from++) {
      for (int to = 0;
          to < RenderingScope.MOST_COLORS && isMisjudged(scope, colors.get(from), from);
          to++) {
        boolean taken = to < colors.size() && isInput(scope, colors.get(to));
        if (!taken && !isMisjudged(scope, colors.get(from), to)) {
          growTo(colors, to + 1);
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
