package dev.passwright.integration.randomframes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.randomframes.driving.Outcome.Count;
import dev.passwright.integration.randomframes.generating.Generator;
import dev.passwright.integration.randomframes.judging.Sabotage;
import dev.passwright.runtime.Backend;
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
  private static final int DEFAULT_COUNT = 36;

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
    campaign.run(seeds.stream().map(Generator::frame).toList());
    System.out.println(campaign);

    assertThat(campaign.failures).isEmpty();
    if (seeds.size() >= DEFAULT_COUNT) {
      assertThat(campaign.unsupported).hasSizeLessThan(seeds.size() / 20);
      assertThat(campaign.runs).containsOnlyKeys(Backend.RENDER_PASS, Backend.DYNAMIC);
      for (Count what : Count.values()) {
        assertThat(campaign.counts.get(what)).as("%s", what).isPositive();
      }
      assertThat(campaign.counts.get(Count.OPEN))
          .isLessThan(campaign.counts.get(Count.COMPARED) / 10);
      // Not all: a barrier holds for every path, and some paths do not need it.
      for (Sabotage sabotage : Sabotage.values()) {
        assertThat(campaign.noticed.get(sabotage))
            .as("%s", sabotage)
            .isGreaterThan(campaign.sabotaged.get(sabotage) / 2);
      }
    }
  }
}
