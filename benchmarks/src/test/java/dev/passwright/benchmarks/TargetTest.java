package dev.passwright.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TargetTest {
  /** The machine slows down fourfold, and one of our turns is disturbed. */
  private static final Ratio HALF =
      new Ratio(List.of(5.0, 10.0, 90.0, 15.0, 20.0), List.of(10.0, 20.0, 30.0, 30.0, 40.0));

  @Test
  void theRatioIsTheMedianOfTheRounds() {
    assertThat(line(Target.time("work", 0.5, () -> HALF)))
        .isEqualTo("work 15.00 / 30.00 ns 0.500x 0.50..1.75 at most 0.50x met");
    assertThat(line(Target.time("work", 0.49, () -> HALF))).endsWith(" missed");
  }

  @Test
  void markdownHasACellForEachHeading() {
    Target target = Target.time("work", 0.5, () -> HALF);
    assertThat(target.markdown(target.measure().get()))
        .isEqualTo("| work | 15.00 / 30.00 ns | 0.500x | 0.50..1.75 | at most 0.50x | met |");
  }

  @Test
  void throughputIsTheInverseOfTime() {
    assertThat(line(Target.throughput("work", 2, () -> HALF)))
        .contains(" 2.000x ")
        .endsWith(" met");
    assertThat(line(Target.throughput("work", 2.1, () -> HALF))).endsWith(" missed");
  }

  @Test
  void oneByteMissesTheTargetOfNone() {
    assertThat(line(Target.noBytes("work", () -> 0L))).endsWith(" met");
    assertThat(line(Target.noBytes("work", () -> 1L))).endsWith(" missed");
  }

  @Test
  void theSidesTakeTurnsAtGoingFirst() {
    assertThat(IntStream.range(0, 6).mapToObj(Ratio::isOurs))
        .containsExactly(true, false, false, true, true, false);
  }

  private static String line(Target target) {
    return target.line(target.measure().get()).replaceAll(" +", " ");
  }
}
