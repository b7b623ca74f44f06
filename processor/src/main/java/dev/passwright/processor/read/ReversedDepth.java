package dev.passwright.processor.read;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the depth images that get reversed depth, which was cleared to 0, from a resolve or a copy.
 * It looks at the annotations alone, since a source may take its format from its target.
 */
public final class ReversedDepth {
  private record Move(Optional<TypeElement> from, Optional<TypeElement> to) {
    static Move of(Values values) {
      return new Move(image(values, "from"), image(values, "to"));
    }
  }

  private ReversedDepth() {}

  /**
   * Whether a step of its pass or frame fills {@code image}, of these formats, from reversed depth.
   */
  public static boolean fills(TypeElement image, List<Format> formats) {
    if (formats.stream().noneMatch(format -> format.has(Aspect.DEPTH))) {
      return false;
    }
    Map<TypeElement, List<Move>> moves = new HashMap<>();
    Set<TypeElement> seen = new HashSet<>();
    Deque<TypeElement> open = new ArrayDeque<>(sources(image, moves));
    while (!open.isEmpty()) {
      TypeElement next = open.pop();
      Optional<Values> declared =
          Values.of(next, Vocabulary.ATTACHMENT).or(() -> Values.of(next, Vocabulary.FRAME_IMAGE));
      if (declared.isEmpty() || !seen.add(next)) {
        continue;
      }
      List<Number> clear = declared.get().list("clear", Number.class);
      if (clear.isEmpty()) {
        open.addAll(sources(next, moves));
        if (declared.get().constant("load", Load.AUTO) != Load.CLEAR) {
          image(declared.get(), "continues").ifPresent(open::add);
        }
      } else if (clear.get(0).doubleValue() == 0) {
        return true;
      }
    }
    return false;
  }

  /** What is resolved or copied into an image. The moves of each pass or frame are read once. */
  private static List<TypeElement> sources(TypeElement image, Map<TypeElement, List<Move>> known) {
    return Types.withEnclosing(image).stream()
        .filter(it -> Types.has(it, Vocabulary.RENDER_PASS) || Types.has(it, Vocabulary.FRAME))
        .limit(1)
        .flatMap(
            owner -> known.computeIfAbsent(owner, it -> moves(it).map(Move::of).toList()).stream())
        .filter(move -> move.to.equals(Optional.of(image)))
        .flatMap(move -> move.from.stream())
        .toList();
  }

  /**
   * The resolves and transfers within a type, each of which has a {@code from} and a {@code to}.
   */
  private static Stream<Values> moves(TypeElement type) {
    return Stream.of(
            Values.of(type, Vocabulary.TRANSFER).stream(),
            Values.of(type, Vocabulary.SUBPASS).stream()
                .flatMap(it -> it.annotations("resolve").stream()),
            ElementFilter.typesIn(type.getEnclosedElements()).stream()
                .flatMap(ReversedDepth::moves))
        .flatMap(Function.identity());
  }

  /** The image that a member names, whole or by a slice. */
  private static Optional<TypeElement> image(Values values, String member) {
    return values
        .type(member)
        .flatMap(Types::element)
        .map(
            type ->
                Values.of(type, Vocabulary.SLICE)
                    .flatMap(slice -> slice.type("of"))
                    .flatMap(Types::element)
                    .orElse(type));
  }
}
