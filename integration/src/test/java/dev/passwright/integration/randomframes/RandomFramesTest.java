package dev.passwright.integration.randomframes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.randomframes.driving.Outcome.Count;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Frame number N is {@code SeedN}. {@code -Dpasswright.property.count=M} runs M of them, from
 * {@code -Dpasswright.property.first} on, and {@code -Dpasswright.property.seeds=N,...} just those.
 */
class RandomFramesTest {
  private static final int DEFAULT_COUNT = 40;

  @Test
  void everyFrameRunsCleanWithTheModelsPixels() throws IOException {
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
      assertThat(campaign.counts.get(Count.COMPARED)).isPositive();
    }
  }
}
