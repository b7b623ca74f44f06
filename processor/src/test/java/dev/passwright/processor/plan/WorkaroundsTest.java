package dev.passwright.processor.plan;

import static dev.passwright.processor.plan.PassSketch.ends;
import static dev.passwright.processor.plan.PassSketch.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the last step changes for the validation layer. */
class WorkaroundsTest {
  private static final Set<Use> SAMPLED = Set.of(Use.SAMPLED);

  @Test
  void anOrdinaryPassKeepsItsDependencies() {
    PassSketch pass =
        new PassSketch()
            .image("A")
            .image("B", Set.of(), SAMPLED)
            .subpass("Draw", "draws A")
            .subpass("Light", "reads A", "draws B");
    assertThat(pass.plan().dependencies())
        .isEqualTo(pass.bySpecification().renderPass().dependencies());
  }

  @Test
  void anImageThatIsNeitherStoredNorMovedLeavesByABarrier() {
    PassPlan plan =
        new PassSketch().image("A", SAMPLED, SAMPLED).subpass("Light", "reads A").plan();
    assertThat(ends(plan.dependencies())).containsExactly("out>0");
    assertThat(plan.after()).hasSize(1);
  }

  @Test
  void theTargetOfADepthResolveChangesLayoutOutsideThePass() {
    PassSketch pass =
        new PassSketch()
            .image("ManyDepth")
            .image("Depth", Set.of(), SAMPLED)
            .subpass("Draw", "draws ManyDepth", "resolves ManyDepth Depth");
    PassPlan plan = pass.plan();
    ImagePlan target = plan.image(pass.get("Depth"));
    assertThat(target.innerInitialLayout()).isEqualTo(target.innerFinalLayout());
    assertThat(plan.before()).extracting(Step.ImageBarrier::from).containsExactly(Layout.UNDEFINED);
    assertThat(plan.after())
        .extracting(Step.ImageBarrier::to)
        .containsExactly(Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL);
    assertThat(outline(plan.plain())).doesNotContain("Depth");
  }

  @Test
  void readersAfterAChangeOfLayoutFollowEachOther() {
    PassSketch pass = new PassSketch().image("A").subpass("Draw", "draws A");
    List.of("One", "Two", "Three", "Last").forEach(name -> pass.subpass(name, "reads A"));
    assertThat(ends(pass.bySpecification().renderPass().dependencies()))
        .doesNotContain("2>3 region");
    assertThat(ends(pass.plan().dependencies())).contains("2>3 region");
  }

  @Test
  void aScopeHasAColourSlotForEachInputIndex() {
    PassSketch pass =
        new PassSketch()
            .image("A")
            .image("Depth")
            .subpass("Draw", "draws A", "draws Depth")
            .subpass("Light", "reads A", "reads Depth");

    Step.Begin begin = (Step.Begin) pass.plan().localRead().orElseThrow().steps().get(2);
    assertThat(begin.colors()).map(Optional::isPresent).containsExactly(true, false);
  }

  @Test
  void anInputLeavesTheSlotWhoseNumberAnotherImageIsDrawnAt() {
    PassSketch pass =
        new PassSketch()
            .image("A")
            .image("B")
            .subpass("Draw", "draws A")
            .subpass("Light", "reads A", "draws B");
    Step.Begin begin = (Step.Begin) pass.plan().localRead().orElseThrow().steps().get(2);
    assertThat(begin.colors())
        .map(slot -> slot.orElseThrow().attachment().name())
        .containsExactly("B", "A");
  }
}
