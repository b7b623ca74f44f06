package dev.passwright.processor.model.frame;

import java.util.List;

/** Which mip levels or layers a slice takes. */
public record Index(Kind kind, int offset) {
  /** All of them. */
  public static final Index ALL = new Index(Kind.ALL, 0);

  private static final int TURN = 1 << 20;
  private static final int OUTER_TURN = 1 << 21;

  /** What the offset counts from. */
  public enum Kind {
    ALL,
    FIXED,
    TURN,
    OUTER_TURN
  }

  /** The meaning of a number in {@code @Slice}. */
  public static Index of(int value) {
    if (value == -1) {
      return ALL;
    } else if (Math.abs((long) value - TURN) < TURN / 4) {
      return new Index(Kind.TURN, value - TURN);
    } else if (Math.abs((long) value - OUTER_TURN) < TURN / 4) {
      return new Index(Kind.OUTER_TURN, value - OUTER_TURN);
    }
    return new Index(Kind.FIXED, value);
  }

  /** Whether it changes from turn to turn. */
  public boolean turns() {
    return kind == Kind.TURN || kind == Kind.OUTER_TURN;
  }

  /** The position, among {@code depth} nested repeats, of the one that it follows; or -1. */
  public int repeat(int depth) {
    return kind == Kind.TURN ? depth - 1 : kind == Kind.OUTER_TURN && depth > 0 ? 0 : -1;
  }

  /** The first level or layer, given the turn of each repeat from the outside in. */
  public int first(List<Integer> turns) {
    return turns() ? turns.get(repeat(turns.size())) + offset : offset;
  }

  /** How many it takes of {@code all}. */
  public int count(int all) {
    return kind == Kind.ALL ? all : 1;
  }

  /** Whether there can be a turn in which both take the same level or layer. */
  public boolean mayMeet(Index other) {
    return kind != other.kind || offset == other.offset;
  }

  /** As the user writes it, such as {@code TURN - 1}. */
  public String text() {
    if (kind == Kind.FIXED) {
      return Integer.toString(offset);
    }
    return kind + (offset == 0 ? "" : (offset < 0 ? " - " : " + ") + Math.abs(offset));
  }
}
