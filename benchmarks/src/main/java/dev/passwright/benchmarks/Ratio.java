package dev.passwright.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * What each side cost in each round. The two turns of a round follow each other directly, so their
 * quotient is free of the machine's drift.
 */
public record Ratio(List<Double> ours, List<Double> baseline) {
  /** Whose turn it is. Every other round starts with the baseline, in case going first matters. */
  public static boolean isOurs(int turn) {
    return (turn + 1) / 2 % 2 == 0;
  }

  /** The median of some costs. */
  static double median(List<Double> costs) {
    return new ListStatistics(costs.stream().mapToDouble(cost -> cost).toArray()).getPercentile(50);
  }

  /** A percentile of the rounds' quotients. */
  double percentile(int rank) {
    double[] quotients =
        IntStream.range(0, ours.size()).mapToDouble(i -> ours.get(i) / baseline.get(i)).toArray();
    return new ListStatistics(quotients).getPercentile(rank);
  }
}
