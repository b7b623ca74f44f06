package dev.passwright.benchmarks.compiling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Small forms of the builds that are timed. */
class BuildsTest {
  @Test
  void eachProcessorRunsOnItsSources() throws Exception {
    assertThat(generatedBy(Builds.passes(1, Sources::pass))).isPositive();
    assertThat(generatedBy(Builds.chain(3))).isPositive();
    assertThat(generatedBy(Builds.frame(4, true))).isPositive();
    assertThat(generatedBy(Builds.list(2))).isPositive();
    assertThat(generatedBy(Builds.autoValues(1))).isPositive();
    assertThat(generatedBy(Builds.idle(1))).isZero();
  }

  @Test
  void plainClassesHaveTheLinesThatAreClaimed() {
    assertThat(Sources.plainClass(7)).hasLineCount(Sources.PLAIN_LINES);
  }

  private static double generatedBy(Builds.Build build) throws Exception {
    try (Project project = build.create()) {
      project.compile();
      return project.generatedBytes();
    }
  }
}
