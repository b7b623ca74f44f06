package dev.passwright.integration.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Declaration number N is {@code SeedN}. {@code -Dpasswright.property.count=M} runs M of them, from
 * {@code -Dpasswright.property.first} on, and {@code -Dpasswright.property.seeds=N,...} just those.
 */
class RandomDeclarationsTest {
  private static final int DEFAULT_COUNT = 260;

  @Test
  void everyDeclarationIsRefusedOrRunsCleanWithTheModelsPixels() throws Exception {
    String chosen = System.getProperty("passwright.property.seeds");
    int count = Integer.getInteger("passwright.property.count", DEFAULT_COUNT);
    long first = Long.getLong("passwright.property.first", 1);
    List<Long> seeds =
        chosen == null
            ? LongStream.range(first, first + count).boxed().toList()
            : Stream.of(chosen.split(",")).map(Long::valueOf).toList();
    var campaign = new Campaign();
    campaign.run(seeds);
    System.out.println(campaign);

    assertThat(campaign.failures).isEmpty();
    if (seeds.size() >= DEFAULT_COUNT) {
      assertThat(campaign.clean).isGreaterThan(seeds.size() * 3 / 4);
      // Most dependencies, taken away, have to be missed, or the hazard model has gone blind.
      assertThat(campaign.needed).isGreaterThan(campaign.dependencies * 2 / 3);
      // A model that left all undefined would agree with any picture.
      assertThat(campaign.values).isGreaterThan(200L * seeds.size());
      assertThat(campaign.undefined).isLessThan(campaign.values / 4);
    }
  }
}
