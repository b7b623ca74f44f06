package dev.passwright.processor.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A place in a declaration: a type, and a path into its annotation whose steps are member names and
 * array positions.
 */
public record Site(TypeRef type, List<Object> path) {
  /** The place that the steps lead to. With no step it is the type itself. */
  public static Site of(TypeRef type, Object... steps) {
    return new Site(type, List.of(steps));
  }

  /** A place within this one. */
  public Site at(Object... steps) {
    return new Site(type, Stream.concat(path.stream(), Stream.of(steps)).toList());
  }
}
