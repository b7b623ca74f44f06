package dev.passwright.processor.plan;

import static dev.passwright.processor.plan.PassSketch.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.dynamic.Schedule;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The scopes and barriers that the specification asks of dynamic rendering. */
class DynamicRulesTest {
  private final PassSketch pass =
      new PassSketch().image("A").image("B", Set.of(), Set.of(Use.SAMPLED));

  @Test
  void drawsToTheSameImagesShareAScopeAndNeedNoBarrier() {
    pass.subpass("One", "draws B").subpass("Two", "draws B");
    assertThat(outline(pass.bySpecification().plain()))
        .containsExactly("B", "Begin", "One", "Two", "End", "B");
  }

  @Test
  void anImageOfTwoScopesHasABarrierBetweenThemAndGoesThroughMemory() {
    Schedule plain =
        pass.subpass("One", "draws A")
            .subpass("Two", "draws B", "draws A")
            .bySpecification()
            .plain();
    assertThat(outline(plain))
        .containsExactly("A", "Begin", "One", "End", "A", "B", "Begin", "Two", "End", "B");
    assertThat(plain.cost()).hasValue("A goes through memory between One and Two");
  }

  @Test
  void onlyTheFirstReadOfAnInputAndTheNextWriteWait() {
    pass.subpass("Draw", "draws A")
        .subpass("Light", "reads A", "draws B")
        .subpass("Fog", "reads A", "draws B")
        .subpass("Redraw", "draws A");
    assertThat(outline(pass.bySpecification().localRead()))
        .containsExactly(
            "A",
            "B",
            "Begin",
            "Draw",
            "MemoryBarrier",
            "Light",
            "Fog",
            "MemoryBarrier",
            "Redraw",
            "End",
            "B");
  }

  @Test
  void inputsNeedLocalRead() {
    pass.subpass("Draw", "draws A").subpass("Light", "reads A", "draws B");
    assertThat(pass.bySpecification().plain().refusal()).hasValue("Light reads input attachments");
  }
}
