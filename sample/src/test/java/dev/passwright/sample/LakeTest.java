package dev.passwright.sample;

import static dev.passwright.sample.engine.Effect.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS;

import dev.passwright.runtime.Backend;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.scenes.lake.Views;
import java.awt.Color;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.system.MemoryUtil;

/** Each switch does what its name says, and no order of switches and sizes does harm. */
@TestInstance(PER_CLASS)
final class LakeTest {
  private static final int WIDTH = 96;
  private static final int HEIGHT = 54;
  private static final int PIXELS = WIDTH * HEIGHT;

  /** The rows above this one are above the horizon. */
  private static final int HORIZON = 32;

  private final LakeView lake = new LakeView(Backend.DYNAMIC);

  @BeforeEach
  void startAnew() {
    lake.resize(WIDTH, HEIGHT);
  }

  @AfterAll
  void close() {
    lake.close();
  }

  @Test
  void cullingLeavesOutMostInstancesAndChangesNoPixel() {
    Picture all = lake.picture(TAA, CULLING);
    int instances = lake.instancesDrawn();
    assertThat(lake.picture(TAA).differences(all, 0)).isZero();
    assertThat(lake.instancesDrawn()).isBetween(100, instances / 2);
  }

  @Test
  void skippedShadowsOnlyAddLight() {
    assertBrighter(lake.picture(TAA, BLOOM, SHADOWS), lake.picture(TAA, BLOOM));
  }

  @Test
  void sunbeamsOnlyAddLight() {
    assertBrighter(lake.picture(TAA, BLOOM), lake.picture(TAA, BLOOM, SUNBEAMS));
  }

  @Test
  void bloomOnlyAddsLight() {
    assertBrighter(lake.picture(TAA), lake.picture(TAA, BLOOM));
  }

  @Test
  void reflectionsChangeOnlyTheWater() {
    Picture with = lake.picture(TAA, BLOOM);
    Picture without = lake.picture(TAA, BLOOM, REFLECTIONS);
    assertThat(with.differences(without, 16)).isGreaterThan(PIXELS / 10);
    assertThat(with.part(0, 0, WIDTH, HORIZON).differences(without.part(0, 0, WIDTH, HORIZON), 0))
        .isZero();
  }

  @Test
  void toneMappingKeepsBrightLightFromClipping() {
    Predicate<Color> clipped = color -> color.getRed() == 255;
    assertThat(lake.picture(TAA).count(clipped))
        .isLessThan(lake.picture(TAA, TONEMAP).count(clipped) / 4);
  }

  @Test
  void historyBringsThePictureNearerToALargerOneThatIsShrunk() {
    lake.resize(4 * WIDTH, 4 * HEIGHT);
    Picture fine = lake.picture(TAA, BLOOM).shrunk(4);
    lake.resize(WIDTH, HEIGHT);
    long jagged = lake.picture(TAA, BLOOM).differences(fine, 16);
    for (int frame = 1; frame < Views.JITTERS; frame++) {
      lake.render(Set.of(BLOOM));
    }
    assertThat(lake.picture(BLOOM).differences(fine, 16)).isLessThan(jagged * 4 / 5);
  }

  /** The layer names each Vulkan object that is left when the device is closed. */
  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  void twoHundredResizesWithSwitchesFlippingLeaveNoTrace(Backend backend) {
    Picture expected = firstPicture(lake);
    int blocksBefore = nativeBlocks();
    try (LakeView other = new LakeView(backend)) {
      assertThat(firstPicture(other).differences(expected, 0)).isZero();
      int blocks = nativeBlocks();
      assertThat(blocks).as("needs LWJGL's DebugAllocator").isGreaterThan(blocksBefore);

      Random random = new Random(backend.name().hashCode());
      for (int resize = 0; resize < 200; resize++) {
        other.resize(1 + resize % 23, 1 + resize % 17);
        do {
          other.render(
              Stream.of(Effect.values())
                  .filter(effect -> random.nextBoolean())
                  .collect(Collectors.toSet()));
        } while (random.nextInt(3) == 0);
      }

      assertThat(firstPicture(other).differences(expected, 0)).isZero();
      assertThat(nativeBlocks()).isEqualTo(blocks);
    }
    assertThat(nativeBlocks()).isEqualTo(blocksBefore);
  }

  /** A frame without anti-aliasing starts the jitter anew, and the third has a history. */
  private static Picture firstPicture(LakeView view) {
    view.resize(WIDTH, HEIGHT);
    view.render(Set.of(TAA));
    view.render(Set.of());
    return view.picture();
  }

  private static void assertBrighter(Picture bright, Picture dark) {
    assertThat(bright.differences(dark, 2)).isGreaterThan(PIXELS / 50);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        assertThat(bright.at(x, y).getRed())
            .as("at %d, %d", x, y)
            .isGreaterThanOrEqualTo(dark.at(x, y).getRed());
      }
    }
  }

  private static int nativeBlocks() {
    AtomicInteger blocks = new AtomicInteger();
    MemoryUtil.memReport((address, size, threadId, threadName, trace) -> blocks.incrementAndGet());
    return blocks.get();
  }
}
