package dev.passwright.integration.randomframes.generating;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A declared frame.
 *
 * @param seed names it, and decides all that a run of it does
 * @param hostReads for each buffer, whether the host reads it
 */
public record Sketch(long seed, List<Picture> pictures, List<Boolean> hostReads, List<Node> nodes) {
  public static final String PACKAGE = "random";

  public String name() {
    return "Seed" + seed;
  }

  public List<Step> steps() {
    return nodes.stream().flatMap(node -> node.steps().stream()).toList();
  }

  /** Every part that a step or an {@code orElse} names. */
  public List<Part> parts() {
    return Stream.concat(
            steps().stream().flatMap(step -> step.uses().stream()).map(Step.Use::part),
            pictures.stream().map(Picture::orElse).filter(Objects::nonNull))
        .distinct()
        .toList();
  }

  /** Whether the frame keeps two copies of an image. */
  public boolean swaps(Picture picture) {
    return parts().stream().anyMatch(part -> part.previous() && part.picture().equals(picture));
  }

  /** The Java source. */
  @Override
  public String toString() {
    return Sources.of(this);
  }
}
