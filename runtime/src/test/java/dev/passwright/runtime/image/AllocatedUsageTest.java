package dev.passwright.runtime.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spi.Table;
import dev.passwright.runtime.table.PassTable;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Which usage the images get that targets allocate. */
class AllocatedUsageTest {
  private static final int COLOR = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
  private static final int STORAGE = VK_IMAGE_USAGE_STORAGE_BIT;
  private static final int SAMPLED = VK_IMAGE_USAGE_SAMPLED_BIT;
  private static final int GENERAL = VK_IMAGE_LAYOUT_GENERAL;

  private interface Color {}

  private static boolean staysOnTile(boolean splitsSubpasses, Consumer<Table> more) {
    PassTable table =
        PassTable.of(
            it -> {
              it.attachment("Color", Color.class).usage(COLOR);
              it.subpass("First").color("Color", GENERAL);
              more.accept(it);
            });
    return AllocatedUsage.staysOnTile(table, table.row("Color"), splitsSubpasses);
  }

  @Test
  void aDriverThatSplitsSubpassesHasLazyMemoryOnlyForOneSubpassWithNoBarrier() {
    Consumer<Table> reader = it -> it.subpass("Second").input("Color", GENERAL);
    assertThat(staysOnTile(false, reader)).isTrue();
    assertThat(staysOnTile(true, reader)).isFalse();
    assertThat(staysOnTile(true, it -> it.subpass("Second"))).isTrue();
    assertThat(staysOnTile(true, it -> it.dependency("First", "First"))).isFalse();
  }

  @Test
  void aWishThatTheDeviceRefusesCostsNoOther() {
    assertThat(AllocatedUsage.withWishes(COLOR, SAMPLED | STORAGE, usage -> (usage & SAMPLED) == 0))
        .isEqualTo(COLOR | STORAGE);
  }

  @Test
  void aKeptImageIsNeverMadeTransient() {
    assertThat(
            AllocatedUsage.withWishes(
                COLOR, VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT, usage -> true))
        .isEqualTo(COLOR);
  }
}
