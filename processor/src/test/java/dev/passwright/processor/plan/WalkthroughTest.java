package dev.passwright.processor.plan;

import static dev.passwright.processor.model.Access.COLOR_ATTACHMENT_READ;
import static dev.passwright.processor.model.Access.COLOR_ATTACHMENT_WRITE;
import static dev.passwright.processor.model.Access.INPUT_ATTACHMENT_READ;
import static dev.passwright.processor.model.Stage.COLOR_ATTACHMENT_OUTPUT;
import static dev.passwright.processor.model.Stage.FRAGMENT_SHADER;
import static dev.passwright.processor.plan.PassSketch.ends;
import static dev.passwright.processor.plan.PassSketch.outline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The values that docs/architecture.md gives for its example. */
class WalkthroughTest {
  private static final Masks WRITE = Masks.of(COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE);
  private static final Masks INPUT = Masks.of(FRAGMENT_SHADER, INPUT_ATTACHMENT_READ);
  private static final Masks GEOMETRY =
      WRITE.plus(Masks.of(COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_READ));
  private static final Masks LIGHTING = INPUT.plus(WRITE);

  private final PassSketch pass =
      new PassSketch()
          .image("Screen", Set.of(), Set.of(Use.PRESENT))
          .image("Albedo")
          .subpass("Geometry", "draws Albedo")
          .subpass("Lighting", "reads Albedo", "draws Screen");
  private final PassPlan plan = pass.plan();

  @Test
  void albedoHasThreeAccesses() {
    ImagePlan albedo = plan.image(pass.get("Albedo"));

    assertThat(albedo.earlier().layout()).isEqualTo(Layout.UNDEFINED);
    assertThat(albedo.earlier().masks()).isEqualTo(GEOMETRY.plus(LIGHTING));
    assertThat(albedo.touches())
        .extracting(Touch::layout, Touch::masks)
        .containsExactly(
            tuple(Layout.COLOR_ATTACHMENT_OPTIMAL, GEOMETRY),
            tuple(Layout.SHADER_READ_ONLY_OPTIMAL, LIGHTING));
  }

  @Test
  void eachWaitsForTheOneBefore() {
    assertThat(ends(plan.dependencies())).containsExactly("out>0", "out>1", "0>1 region", "1>out");
    assertThat(List.of(plan.dependencies().get(0), plan.dependencies().get(2)))
        .extracting(Dependency::src, Dependency::dst)
        .containsExactly(
            tuple(WRITE.plus(Masks.of(FRAGMENT_SHADER)), GEOMETRY), tuple(WRITE, LIGHTING));
  }

  @Test
  void localReadHasOneScopeWithABarrierInside() {
    Schedule schedule = plan.localRead().orElseThrow();

    assertThat(outline(schedule))
        .containsExactly(
            "Screen", "Albedo", "Begin", "Geometry", "MemoryBarrier", "Lighting", "End", "Screen");
    assertThat((Step.ImageBarrier) schedule.steps().get(1))
        .extracting(Step.ImageBarrier::from, Step.ImageBarrier::to)
        .containsExactly(Layout.UNDEFINED, Layout.RENDERING_LOCAL_READ_KHR);
    assertThat((Step.MemoryBarrier) schedule.steps().get(4))
        .extracting(Step.MemoryBarrier::src, Step.MemoryBarrier::dst, Step.MemoryBarrier::byRegion)
        .containsExactly(WRITE, INPUT, true);
  }
}
