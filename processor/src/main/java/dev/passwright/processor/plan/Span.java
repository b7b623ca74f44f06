package dev.passwright.processor.plan;

/** Two ends, each a subpass number or {@link Dependency#EXTERNAL}. */
record Span(int from, int to) implements Comparable<Span> {
  boolean internal() {
    return from != Dependency.EXTERNAL && to != Dependency.EXTERNAL;
  }

  /** Where the second end stands in the order of execution. */
  int end() {
    return to == Dependency.EXTERNAL ? Integer.MAX_VALUE : to;
  }

  /** Shorter spans come first: only those can form a chain that meets a longer one. */
  @Override
  public int compareTo(Span other) {
    return to != other.to ? Integer.compare(end(), other.end()) : other.from - from;
  }
}
