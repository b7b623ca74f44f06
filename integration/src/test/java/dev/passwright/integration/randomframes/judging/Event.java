package dev.passwright.integration.randomframes.judging;

import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a queue is given, broken down for the hazard model. A <i>stretch</i> is a subpass, a
 * rendering scope, or the commands between two of those; stretches are numbered in order.
 */
public sealed interface Event {
  /** The end of a dependency that is not tied to one stretch: all that is earlier, or later. */
  int OUTSIDE = -1;

  /** Stages, and kinds of access at them. */
  record Masks(int stages, int access) {
    public static final Masks NONE = new Masks(0, 0);
  }

  /** What an access does to the contents of its area. */
  enum Effect {
    /** Needs them. */
    READ,
    /** Reads them without looking, as the load operation does. */
    CARRY,
    /** May write some of them. */
    CHANGE,
    /** Writes them all. */
    DEFINE,
    /** Leaves them undefined. */
    SPOIL;

    public boolean writes() {
      return this != READ && this != CARRY;
    }
  }

  /** By which route an access goes. Vulkan orders some of them within a stretch. */
  enum Route {
    PLAIN,
    /** A load, resolve or store operation. */
    OPERATION,
    /** Blending or a fragment test. */
    RASTER,
    INPUT
  }

  /** An access to some cells, which it expects in {@code layout}. */
  record Touch(List<Cell> cells, Extent area, int layout, Masks masks, Effect effect, Route route) {
    /** As an area: all of each cell. */
    public static final Extent WHOLE = new Extent(1 << 14, 1 << 14);
  }

  /** The accesses of one command, which need no order among themselves. */
  record Command(String name, int stretch, List<Touch> touches) implements Event {}

  /**
   * A memory barrier or a subpass dependency.
   *
   * @param from the stretch that its first scope is limited to, or {@link #OUTSIDE}
   * @param cells what its access scopes are limited to; null for all memory
   */
  record Dependency(int from, int to, Masks src, Masks dst, @Nullable Set<Cell> cells) {}

  /** A change of layout, which lies between the two scopes of each of {@code within}. */
  record Transition(List<Cell> cells, int from, int to, List<Dependency> within) {}

  /**
   * Dependencies that take effect together, and form no chain among themselves.
   *
   * @param earlier the last stretch that a first scope of {@link #OUTSIDE} has
   */
  record Barrier(
      String name, int earlier, List<Dependency> dependencies, List<Transition> transitions)
      implements Event {
    /** How the name of a pipeline barrier starts. */
    public static final String COMMAND = "the barrier";
  }

  /** An image that the application has filled and waited for. */
  record Given(List<Cell> cells, int layout) implements Event {}

  /** Contents that go without an access, as where a subpass does not preserve them. */
  record Loss(List<Cell> cells) implements Event {}

  /** A swapchain image that is acquired, with a semaphore that {@code stages} wait for. */
  record Acquire(List<Cell> cells, int stages) implements Event {}

  /** The host has waited for the queue. */
  record Idle() implements Event {}
}
