package dev.passwright.integration.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Declaration number N is {@code SeedN}. {@code -Dpasswright.property.count=M} runs the first M,
 * and {@code -Dpasswright.property.seeds=N,...} just those.
 */
class RandomDeclarationsTest {
  private static final int DEFAULT_COUNT = 260;

  @Test
  void everyDeclarationIsRefusedOrRunsCleanWithTheModelsPixels() throws Exception {
    String chosen = System.getProperty("passwright.property.seeds");
    int count = Integer.getInteger("passwright.property.count", DEFAULT_COUNT);
    List<Long> seeds =
        chosen == null
            ? LongStream.rangeClosed(1, count).boxed().toList()
            : Stream.of(chosen.split(",")).map(Long::valueOf).toList();
    var campaign = new Campaign();
    campaign.run(seeds);
    System.out.println(campaign);

    assertThat(campaign.failures).isEmpty();
    if (seeds.size() >= DEFAULT_COUNT) {
      assertThat(campaign.clean).isGreaterThanOrEqualTo(200);
      // Most dependencies, taken away, have to be missed, or the hazard model has gone blind.
      assertThat(campaign.needed).isGreaterThan(campaign.dependencies * 2 / 3);
      assertThat(campaign.values).isGreaterThan(50_000);
    }
  }
}
