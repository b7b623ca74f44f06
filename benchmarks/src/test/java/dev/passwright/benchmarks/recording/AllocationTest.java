package dev.passwright.benchmarks.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.runtime.Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllocationTest {
  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  void recordingAllocatesNothing(Backend backend) {
    assertThat(Allocation.perFrame(backend, false)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  @EnabledForJreRange(min = JRE.JAVA_22)
  void directCallsAllocateNothing(Backend backend) {
    assertThat(Allocation.perFrame(backend, true)).isZero();
  }

  @Test
  void anObjectThatDoesNotEscapeIsCounted() {
    assertThat(Allocation.perFrame(() -> assertThat(new int[1]).hasSize(1))).isPositive();
  }
}
