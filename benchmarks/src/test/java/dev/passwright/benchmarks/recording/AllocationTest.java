package dev.passwright.benchmarks.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.vulkan.VkDevice;

class AllocationTest {
  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  void recordingAllocatesNothing(Backend backend) {
    assertThat(Allocation.perFrame(backend, false)).isZero();
    assertThat(Allocation.perDeclaredFrame(backend, false)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  @EnabledForJreRange(min = JRE.JAVA_22)
  void directCallsAllocateNothing(Backend backend) {
    assertThat(Allocation.perFrame(backend, true)).isZero();
    assertThat(Allocation.perDeclaredFrame(backend, true)).isZero();
  }

  @Test
  void debugLabelsAllocateNothing() {
    try (HeadlessDevice headless = HeadlessDevice.builder().deviceName("llvmpipe").create();
        Engine engine = new Engine(headless.device(), headless.queueFamily())) {
      VkDevice vk = headless.device().vk();
      assertThat(vk.getCapabilitiesInstance().VK_EXT_debug_utils).isTrue();
      Driver.empty(vk);
      assertThat(Allocation.perFrame(new WholeFrame(engine, Backend.AUTO)::switching)).isZero();
    }
  }

  @Test
  void anObjectThatDoesNotEscapeIsCounted() {
    assertThat(Allocation.perFrame(() -> assertThat(new int[1]).hasSize(1))).isPositive();
  }
}
