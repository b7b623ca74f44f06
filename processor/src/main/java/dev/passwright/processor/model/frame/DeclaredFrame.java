package dev.passwright.processor.model.frame;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A frame whose images and steps are nested in it.
 *
 * @param parts each whole image and each slice, by its type
 */
public record DeclaredFrame(
    TypeRef type,
    Stem stem,
    List<FrameImage> images,
    Map<TypeRef, Part> parts,
    List<FrameBuffer> buffers,
    List<Node> nodes,
    int inputSet,
    List<Integer> correlatedViews) {
  /** The most steps and groups, and the most images, slices and buffers, that a frame may have. */
  public static final int LIMIT = 1000;

  /** The declared simple name. */
  public String name() {
    return type.simpleName();
  }

  /** All steps, in order. */
  public List<FrameStep> steps() {
    return nodes.stream().flatMap(Node::steps).toList();
  }

  /** All steps and groups, each group ahead of what it holds. */
  public List<Node> allNodes() {
    return nodes.stream().flatMap(DeclaredFrame::withInner).toList();
  }

  /** The part that a type declares. */
  public Part part(TypeRef declared) {
    return requireNonNull(parts.get(declared));
  }

  /** What stands in for an image, then what stands in for that, and so on. It stops at a cycle. */
  public List<Part> standIns(FrameImage image) {
    List<Part> chain = new ArrayList<>();
    Set<TypeRef> seen = new HashSet<>();
    for (TypeRef next = image.orElse();
        next != null && seen.add(next);
        next = part(next).image().orElse()) {
      chain.add(part(next));
    }
    return chain;
  }

  /** How the image's second copy is named, if it has one. */
  public Optional<Part.Side> previous(FrameImage image) {
    return parts.values().stream()
        .filter(part -> part.side() != Part.Side.CURRENT && part.image().equals(image))
        .map(Part::side)
        .findFirst();
  }

  /** The levels that an image has however small the window is, as slices name them by number. */
  public int leastMips(FrameImage image) {
    return parts.values().stream()
        .filter(part -> part.mip().kind() == Index.Kind.FIXED && part.image().equals(image))
        .mapToInt(part -> part.mip().offset() + 1)
        .max()
        .orElse(1);
  }

  private static Stream<Node> withInner(Node node) {
    return node instanceof Group group
        ? Stream.concat(Stream.of(node), group.nodes().stream().flatMap(DeclaredFrame::withInner))
        : Stream.of(node);
  }
}
