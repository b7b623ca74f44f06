package dev.passwright.processor.flow;

import com.sun.source.tree.Tree;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where the walk of a body stands: the paths that reach this point, and those that jumped. */
final class Walk {
  /**
   * A way to leave a statement early.
   *
   * @param detail a label; the {@code return} statement; or the exception's type, null if
   *     undeclared
   */
  record Jump(Tree.Kind kind, @Nullable Object detail) {}

  /** Nested loops and {@code finally} blocks multiply the work, so it has an end. */
  private static final int BUDGET = 2_000_000;

  private Paths paths = Paths.of(World.EMPTY);
  private Map<Jump, Paths> jumps = new LinkedHashMap<>();
  private Set<Object> slots = new HashSet<>();
  private int work;

  Paths paths() {
    return paths;
  }

  void resume(Paths from) {
    work += from.weight();
    paths = work < BUDGET ? from : Paths.NONE;
  }

  void update(UnaryOperator<World> change) {
    resume(paths.map(change));
  }

  /** Walks {@code part} from other paths, and returns those that complete it. */
  Paths from(Paths start, Runnable part) {
    resume(start);
    if (!paths.isEmpty()) {
      part.run();
    }
    return paths;
  }

  /** Has {@code slot} emptied when the current scope ends. */
  void declare(Object slot) {
    slots.add(slot);
  }

  void scope(Runnable part) {
    Set<Object> outer = slots;
    Set<Object> inner = new HashSet<>();
    slots = inner;
    Map<Jump, Paths> left = jumpsOf(part);
    slots = outer;
    UnaryOperator<World> close = world -> inner.isEmpty() ? world : world.drop(inner::contains);
    update(close);
    left.forEach((jump, taken) -> send(jump, taken.map(close)));
  }

  /** Every path here jumps. */
  void jump(Tree.Kind kind, @Nullable Object detail) {
    send(new Jump(kind, detail), paths);
    paths = Paths.NONE;
  }

  void send(Jump jump, Paths taken) {
    if (!taken.isEmpty()) {
      jumps.merge(jump, taken, Paths::or);
    }
  }

  /** Walks {@code part} and holds back the jumps out of it, for the caller to land or send on. */
  Map<Jump, Paths> jumpsOf(Runnable part) {
    Map<Jump, Paths> outer = jumps;
    Map<Jump, Paths> inner = new LinkedHashMap<>();
    jumps = inner;
    part.run();
    jumps = outer;
    return inner;
  }

  /** Walks {@code part}, at whose end the jumps that {@code lands} picks arrive. */
  void landing(Predicate<Jump> lands, Runnable part) {
    jumpsOf(part)
        .forEach(
            (jump, taken) -> {
              if (lands.test(jump)) {
                resume(paths.or(taken));
              } else {
                send(jump, taken);
              }
            });
  }
}
