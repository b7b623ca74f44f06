package dev.passwright.runtime.frame;

import dev.passwright.runtime.spi.FrameTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recorder stands ahead of: a step, a group, or the end of a group or of the frame. It
 * changes only while its table is described.
 */
public final class NodeRow implements FrameTable.Node {
  /** One entry of a step's descriptor set. */
  record Binding(
      int number, String part, boolean storage, boolean reads, boolean writes, boolean early) {}

  /** The number of the recorder's state ahead of it. */
  public final int position;

  public final String name;
  public final @Nullable Class<?> type;
  public final @Nullable NodeRow group;

  /** The work of a step, and the step's place in it. */
  public final @Nullable WorkRow work;

  public final int place;

  final List<Binding> bindings = new ArrayList<>();
  int next;
  boolean repeated;
  boolean descending;
  int turns;

  NodeRow(
      int position,
      String name,
      @Nullable Class<?> type,
      @Nullable NodeRow group,
      @Nullable WorkRow work) {
    this.position = position;
    this.name = name;
    this.type = type;
    this.group = group;
    this.work = work;
    place = work == null ? 0 : work.steps.size();
    next = position + 1;
  }

  /** The position behind it, and behind all that it holds. */
  public int next() {
    return next;
  }

  /** Whether it has turns. */
  public boolean isRepeated() {
    return repeated;
  }

  /** The repeats that it is in, its own included, from the outside in. */
  public List<NodeRow> repeats() {
    List<NodeRow> repeats = new ArrayList<>(group == null ? List.of() : group.repeats());
    if (repeated) {
      repeats.add(this);
    }
    return repeats;
  }

  // The recorder's method has the argument, so the runtime has nothing to remember.
  @Override
  public NodeRow skippable() {
    return this;
  }

  @Override
  public NodeRow repeat(int count) {
    repeated = true;
    turns = count;
    return this;
  }

  @Override
  public NodeRow repeatDown(int count) {
    descending = true;
    return repeat(count);
  }

  @Override
  public NodeRow sampler(int binding, String part) {
    bindings.add(new Binding(binding, part, false, true, false, false));
    return this;
  }

  @Override
  public NodeRow storageImage(int binding, String part, boolean reads, boolean writes) {
    bindings.add(new Binding(binding, part, true, reads, writes, false));
    return this;
  }

  @Override
  public NodeRow alsoBeforeFragments() {
    Binding last = bindings.remove(bindings.size() - 1);
    bindings.add(new Binding(last.number, last.part, last.storage, last.reads, last.writes, true));
    return this;
  }
}
