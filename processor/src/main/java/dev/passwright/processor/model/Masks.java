package dev.passwright.processor.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** One side of a dependency: stages, and the accesses at them. */
public record Masks(Set<Stage> stages, Set<Access> access) {
  /** Nothing. */
  public static final Masks NONE = new Masks(Set.of(), Set.of());

  /** Keeps both sets in the enums' order, which makes all output reproducible. */
  public Masks {
    stages = Collections.unmodifiableSet(union(Stage.class, stages, Set.of()));
    access = Collections.unmodifiableSet(union(Access.class, access, Set.of()));
  }

  /** Accesses at one stage. */
  public static Masks of(Stage stage, Access... access) {
    return new Masks(Set.of(stage), Set.of(access));
  }

  /** Both masks together. */
  public Masks plus(Masks other) {
    return new Masks(
        union(Stage.class, stages, other.stages), union(Access.class, access, other.access));
  }

  /** These masks as a source: reads leave nothing to make available, so only writes are named. */
  public Masks asSource() {
    return new Masks(stages, access.stream().filter(Access::isWrite).collect(Collectors.toSet()));
  }

  /** Each stage alone, and each stage with each one access that can happen at it. */
  public Set<Masks> singles() {
    Set<Masks> singles = new HashSet<>();
    for (Stage stage : stages) {
      singles.add(of(stage));
      access.stream().filter(it -> it.happensAt(stage)).forEach(it -> singles.add(of(stage, it)));
    }
    return singles;
  }

  /** Whether any access is a write. */
  public boolean writes() {
    return access.stream().anyMatch(Access::isWrite);
  }

  /** Whether these masks name all that the others do, as such or by a wider name. */
  public boolean covers(Masks other) {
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
