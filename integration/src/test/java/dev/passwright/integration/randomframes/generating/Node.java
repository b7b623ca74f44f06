package dev.passwright.integration.randomframes.generating;

import java.util.List;

/** A step or a group. */
public sealed interface Node permits Step, Node.Group {
  /**
   * Whether and how often a node runs.
   *
   * @param turns the value of its {@code @Repeat}, or {@link #ONCE}
   */
  record Control(boolean skippable, int turns, boolean descending) {
    public static final int ONCE = Integer.MIN_VALUE;
    public static final Control PLAIN = new Control(false, ONCE, false);

    public boolean repeated() {
      return turns != ONCE;
    }
  }

  /** Steps that are skipped or repeated together. */
  record Group(String name, Control control, List<Node> nodes) implements Node {}

  /** A part that a step names, and the number of repeats around that step. */
  record Mention(Part part, int depth) {}

  String name();

  Control control();

  /** The steps in it, at any depth. */
  default List<Step> steps() {
    return this instanceof Group group
        ? group.nodes().stream().flatMap(node -> node.steps().stream()).toList()
        : List.of((Step) this);
  }

  /** The images that each of its turns swaps, if it is the last of {@code depth} repeats. */
  default List<Picture> swapped(int depth) {
    return mentions(depth).stream()
        .filter(
            it ->
                it.depth() == depth
                    && it.part().previous()
                    && it.part().picture().previous() == Picture.Previous.TURN)
        .map(it -> it.part().picture())
        .distinct()
        .toList();
  }

  /** What is named in it, where {@code depth} repeats are around it, its own included. */
  default List<Mention> mentions(int depth) {
    if (this instanceof Group group) {
      return group.nodes().stream()
          .flatMap(node -> node.mentions(depth + (node.control().repeated() ? 1 : 0)).stream())
          .toList();
    }
    return ((Step) this).uses().stream().map(use -> new Mention(use.part(), depth)).toList();
  }
}
