package dev.passwright.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** One line of the results. It is measured when it is asked for. */
record Target(String name, Supplier<Outcome> measure) {
  private static final String COLUMNS = "%-70s %-24s %8s  %-13s %-15s %s";

  static final String HEADER =
      String.format(
              Locale.ROOT, COLUMNS, "Work", "Ours / baseline", "Ratio", "Quartiles", "Target", "")
          .strip();

  static final String MARKDOWN_HEADER =
      "| Work / baseline | Ours / baseline | Ratio | Quartiles | Target | |\n|---|---|---|---|---|---|";

  record Outcome(String costs, String figure, String spread, String target, boolean met) {
    String verdict() {
      return figure.isEmpty() ? "not run" : met ? "met" : "missed";
    }
  }

  /** Our time may be {@code limit} times the baseline's. */
  static Target time(String name, double limit, Supplier<Ratio> nanoseconds) {
    return new Target(
        name,
        () -> {
          Ratio ratio = nanoseconds.get();
          return outcome(
              ratio, times(ratio), "at most " + factor(limit), ratio.percentile(50) <= limit);
        });
  }

  /** We have to do {@code limit} times as much as the baseline in the same time. */
  static Target throughput(String name, double limit, Supplier<Ratio> nanoseconds) {
    return new Target(
        name,
        () -> {
          Ratio time = nanoseconds.get();
          Ratio ratio = new Ratio(/* ours= */ time.baseline(), /* baseline= */ time.ours());
          return outcome(
              ratio, times(time), "at least " + factor(limit), ratio.percentile(50) >= limit);
        });
  }

  /** Our size may be {@code limit} times the baseline's. */
  static Target size(String name, double limit, Supplier<Ratio> bytes) {
    return new Target(
        name,
        () -> {
          Ratio ratio = bytes.get();
          String sizes =
              String.format(
                  Locale.ROOT,
                  "%.0f / %.0f kB",
                  Ratio.median(ratio.ours()) / 1e3,
                  Ratio.median(ratio.baseline()) / 1e3);
          return outcome(ratio, sizes, "at most " + factor(limit), ratio.percentile(50) <= limit);
        });
  }

  /** There may be {@code limit} of something. */
  static Target count(String name, long limit, Supplier<Long> counted) {
    return new Target(
        name,
        () -> {
          long count = counted.get();
          return new Outcome("", Long.toString(count), "exact", "at most " + limit, count <= limit);
        });
  }

  /** Nothing may be allocated. */
  static Target noBytes(String name, Supplier<Long> bytes) {
    return new Target(
        name,
        () -> {
          long count = bytes.get();
          return new Outcome("", count + " B", "exact", "0 B a frame", count == 0);
        });
  }

  /** This target, which needs direct calls, or a line that says that this JDK has none. */
  Target withDirectCalls() {
    return Runtime.version().feature() >= 22
        ? this
        : new Target(name, () -> new Outcome("needs JDK 22", "", "", "", false));
  }

  String markdown(Outcome o) {
    return String.join(
        " | ", "| " + name, o.costs(), o.figure(), o.spread(), o.target(), o.verdict() + " |");
  }

  String line(Outcome o) {
    return String.format(
        Locale.ROOT, COLUMNS, name, o.costs(), o.figure(), o.spread(), o.target(), o.verdict());
  }

  private static Outcome outcome(Ratio ratio, String costs, String target, boolean met) {
    return new Outcome(
        costs,
        String.format(Locale.ROOT, "%.3fx", ratio.percentile(50)),
        ratio.ours().size() == 1
            ? "one round"
            : String.format(Locale.ROOT, "%.2f..%.2f", ratio.percentile(25), ratio.percentile(75)),
        target,
        met);
  }

  private static String factor(double value) {
    return String.format(Locale.ROOT, "%.2fx", value);
  }

  private static String times(Ratio ratio) {
    double baseline = Ratio.median(ratio.baseline());
    int step = (int) Math.max(0, Math.min(3, Math.log10(baseline) / 3));
    double unit = Math.pow(1000, step);
    return String.format(
        Locale.ROOT,
        "%.2f / %.2f %s",
        Ratio.median(ratio.ours()) / unit,
        baseline / unit,
        List.of("ns", "us", "ms", "s").get(step));
  }
}
