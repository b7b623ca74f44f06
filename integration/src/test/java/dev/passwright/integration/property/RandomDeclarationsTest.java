package dev.passwright.integration.property;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Declaration number N is {@code SeedN}. To see one alone, run with {@code
 * -Dpasswright.property.seed=N -Dpasswright.property.count=1}.
 */
class RandomDeclarationsTest {
  private static final int DEFAULT_COUNT = 260;

  @Test
  void everyDeclarationIsRefusedOrRunsCleanWithTheModelsPixels() throws Exception {
    int count = Integer.getInteger("passwright.property.count", DEFAULT_COUNT);
    var campaign = new Campaign();
    campaign.run(Long.getLong("passwright.property.seed", 1), count);
    System.out.println(campaign);

    assertThat(campaign.failures).isEmpty();

    if (count >= DEFAULT_COUNT) {
      assertThat(campaign.clean).isGreaterThanOrEqualTo(200);
      // The aim is none. This keeps the known surplus, which docs/limits.md gives, from growing.
      assertThat(campaign.surplus).hasSizeLessThan(campaign.dependencies / 100);
    }
  }
}
