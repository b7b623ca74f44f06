package dev.passwright.integration.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.property.driving.Bench;
import dev.passwright.integration.property.driving.Run;
import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Batch.Compiled;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declarations;
import dev.passwright.integration.property.judging.Models;
import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Feature;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The passes in {@code Corners.java}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CornersTest {
  private final Batch batch =
      new Batch(List.copyOf(Declarations.resource("Corners.java").keySet()));
  private final Judge judge = new Judge();

  @AfterAll
  void close() {
    judge.close();
    batch.close();
  }

  Stream<Named<Compiled>> corners() {
    assertThat(batch.refused()).isEmpty();
    return batch.accepted().stream().map(it -> Named.of(it.declaration().name(), it));
  }

  @ParameterizedTest
  @MethodSource("corners")
  void runsCleanWithTheModelsPixels(Compiled corner) {
    Judge.Verdict verdict = judge.judge(corner, new Choices(0, 4, 1));

    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.refusals())
        .doesNotContainKeys("SWIFTSHADER RENDER_PASS", "LAVAPIPE RENDER_PASS");
    assertThat(Models.faults(corner.declaration(), corner.report())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AnInputBehindSecondaryReads",
        "ATextureBehindSecondaryReads",
        "ALateStoreBehindSecondaryReads"
      })
  void aUseBehindSecondariesIsCleanAlsoWhenTheLayerSeesTheirReads(String corner) {
    assertThat(judge.judge(batch.named(corner), new Choices(1, 4, 1)).faults()).isEmpty();
  }

  @Test
  void secondariesReadInputsUnderDynamicRenderingWhenAskedTo() {
    assertThat(judge.judge(batch.named("SecondariesReadInputs"), new Choices(0, 4, 1)).refusals())
        .containsOnlyKeys(Driver.LAVAPIPE.hasLocalRead() ? List.of() : List.of("LAVAPIPE DYNAMIC"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DepthIsTestedAndSampled",
        "AnImageIsSampledRoundItsUseAsInput",
        "LaterReadersWaitForDepthTests",
        "ADiscardingStoreWaitsForLaterTextureReads"
      })
  void aSampledAttachmentIsCleanWhereStoreStandsInForNone(String name) {
    try (var headless = Judge.openOlder();
        var bench = new Bench(Driver.LAVAPIPE, headless);
        var run = new Run(bench, batch.named(name), new Choices(0, 4, 1), Backend.RENDER_PASS)) {
      assertThat(headless.device().has(Feature.STORE_OP_NONE)).isFalse();
      assertThat(run.render().values()).isNotEmpty();
    }
  }
}
