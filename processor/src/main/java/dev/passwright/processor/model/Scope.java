package dev.passwright.processor.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** One side of a dependency: stages, and the accesses at them. */
public record Scope(Set<Stage> stages, Set<Access> access) {
  /** Nothing. */
  public static final Scope NONE = new Scope(Set.of(), Set.of());

  /** Keeps both sets in the enums' order, which makes all output reproducible. */
  public Scope {
    stages = Collections.unmodifiableSet(union(Stage.class, stages, Set.of()));
    access = Collections.unmodifiableSet(union(Access.class, access, Set.of()));
  }

  /** Accesses at one stage. */
  public static Scope of(Stage stage, Access... access) {
    return new Scope(Set.of(stage), Set.of(access));
  }

  /** Both scopes together. */
  public Scope and(Scope other) {
    return new Scope(
        union(Stage.class, stages, other.stages), union(Access.class, access, other.access));
  }

  /** This scope as a source: reads leave nothing to make available, so only writes are named. */
  public Scope asSource() {
    return new Scope(stages, access.stream().filter(Access::isWrite).collect(Collectors.toSet()));
  }

  /** Whether any access is a write. */
  public boolean writes() {
    return access.stream().anyMatch(Access::isWrite);
  }

  /** Whether this scope names all that the other does, itself or by a wider name. */
  public boolean covers(Scope other) {
    return other.stages.stream().allMatch(this::names)
        && other.access.stream().allMatch(this::names);
  }

  private boolean names(Stage stage) {
    return stages.contains(stage)
        || (stage.isGraphics() && stages.contains(Stage.ALL_GRAPHICS))
        || (stage != Stage.HOST && stages.contains(Stage.ALL_COMMANDS));
  }

  private boolean names(Access kind) {
    return access.contains(kind)
        || access.contains(kind.isWrite() ? Access.MEMORY_WRITE : Access.MEMORY_READ);
  }

  /** Whether all stages work on pixels. */
  public boolean inFramebufferSpace() {
    return stages.stream().allMatch(Stage::isFramebufferSpace);
  }

  private static <E extends Enum<E>> Set<E> union(Class<E> type, Set<E> a, Set<E> b) {
    Set<E> all = EnumSet.noneOf(type);
    all.addAll(a);
    all.addAll(b);
    return all;
  }
}
