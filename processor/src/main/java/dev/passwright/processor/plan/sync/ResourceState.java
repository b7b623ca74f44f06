package dev.passwright.processor.plan.sync;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.plan.sync.Wait.Hazard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What has happened to one part of a resource: a mip, layer and aspect of an image, or a buffer.
 *
 * <p>A state may stand for several paths. Under {@link #join} the layouts, writes and reads only
 * grow and {@code visibleTo} only shrinks, so a loop with finitely many parties reaches a fixed
 * point.
 *
 * @param <W> what names a party, such as a subpass or a step
 * @param layouts the layouts that it may be in: one, unless paths have met
 * @param writes the last write on each path. A layout transition is a write by the party that it
 *     was made for, at that party's stages.
 * @param reads the reads since that write
 * @param visibleTo each pair of a stage and an access that has already waited for the last write,
 *     on all paths. Another read of that kind needs no barrier.
 */
public record ResourceState<W>(
    Set<Layout> layouts, Map<W, Masks> writes, Map<W, Masks> reads, Set<Masks> visibleTo) {

  /** Copies the collections, and keeps their order so that all output is reproducible. */
  public ResourceState {
    layouts = Collections.unmodifiableSet(EnumSet.copyOf(layouts));
    writes = Collections.unmodifiableMap(new LinkedHashMap<>(writes));
    reads = Collections.unmodifiableMap(new LinkedHashMap<>(reads));
    visibleTo = Set.copyOf(visibleTo);
  }

  /** A resource with no earlier access to wait for. A buffer is {@link Layout#UNDEFINED}. */
  public static <W> ResourceState<W> idle(Layout layout) {
    return new ResourceState<>(Set.of(layout), Map.of(), Map.of(), Set.of());
  }

  /** The state behind an access that counts as a write: whatever comes next has to wait for it. */
  public static <W> ResourceState<W> after(ResourceAccess<W> access) {
    Map<W, Masks> write = Map.of(access.who(), access.masks().asSource());
    return new ResourceState<>(Set.of(access.layout()), write, Map.of(), Set.of());
  }

  /** What an access has to wait for, and the state after it. */
  public Answer<W> access(ResourceAccess<W> access) {
    if (access.masks().writes()) {
      return exclusive(access);
    }
    List<Wait<W>> waits = beforeRead(access);
    if (isIn(access.layout())) {
      return new Answer<>(read(access), waits, false, !waits.isEmpty());
    }
    // A layout transition is a write. Its own barrier makes it visible to this reader.
    ResourceState<W> next = after(access).read(access);
    if (layouts.contains(access.layout())) {
      // On a path that is already in this layout, there is no transition and this is a plain read.
      next = next.join(read(access));
    }
    return new Answer<>(next, beforeWrite(), true, !waits.isEmpty());
  }

  /** As {@link #access}, but ordered with all earlier and later accesses even if it only reads. */
  public Answer<W> exclusive(ResourceAccess<W> access) {
    List<Wait<W>> waits = beforeWrite();
    return new Answer<>(after(access), waits, !isIn(access.layout()), !waits.isEmpty());
  }

  /**
   * This state as if no read had waited for the last write yet. A pipeline barrier serves all later
   * commands, but a subpass dependency serves one subpass only.
   */
  public ResourceState<W> withNothingVisible() {
    return new ResourceState<>(layouts, writes, reads, Set.of());
  }

  /** The state where two paths meet. What it answers is safe on both. */
  public ResourceState<W> join(ResourceState<W> other) {
    Set<Layout> either = EnumSet.copyOf(layouts);
    either.addAll(other.layouts);
    Set<Masks> both = new HashSet<>(visibleTo);
    both.retainAll(other.visibleTo);
    return new ResourceState<>(
        either, union(writes, other.writes), union(reads, other.reads), both);
  }

  /** This state with its contents given up. The accesses to them still have to be waited for. */
  public ResourceState<W> discarded() {
    return new ResourceState<>(Set.of(Layout.UNDEFINED), writes, reads, visibleTo);
  }

  private boolean isIn(Layout layout) {
    return layouts.equals(Set.of(layout));
  }

  /** A read waits for the last write, unless an earlier read of its kind has. */
  private List<Wait<W>> beforeRead(ResourceAccess<W> access) {
    boolean visible = visibleTo.containsAll(access.masks().singles());
    return visible ? List.of() : waitsFor(writes, Hazard.READ_AFTER_WRITE);
  }

  /** A write waits for the reads, and for the last write unless those have waited for it. */
  private List<Wait<W>> beforeWrite() {
    List<Wait<W>> waits = new ArrayList<>();
    boolean readOnEveryPath = !visibleTo.isEmpty();
    if (!readOnEveryPath) {
      waits.addAll(waitsFor(writes, Hazard.WRITE_AFTER_WRITE));
    }
    waits.addAll(waitsFor(reads, Hazard.WRITE_AFTER_READ));
    return List.copyOf(waits);
  }

  private ResourceState<W> read(ResourceAccess<W> access) {
    Set<Masks> visible = new HashSet<>(visibleTo);
    visible.addAll(access.masks().singles());
    Map<W, Masks> read = Map.of(access.who(), access.masks().asSource());
    return new ResourceState<>(Set.of(access.layout()), writes, union(reads, read), visible);
  }

  private static <W> List<Wait<W>> waitsFor(Map<W, Masks> accesses, Hazard hazard) {
    return accesses.entrySet().stream()
        .map(it -> new Wait<>(it.getKey(), it.getValue(), hazard))
        .toList();
  }

  private static <W> Map<W, Masks> union(Map<W, Masks> these, Map<W, Masks> others) {
    Map<W, Masks> all = new LinkedHashMap<>(these);
    others.forEach((who, masks) -> all.merge(who, masks, Masks::plus));
    return all;
  }
}
