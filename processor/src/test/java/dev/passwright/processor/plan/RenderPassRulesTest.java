package dev.passwright.processor.plan;

import static dev.passwright.processor.plan.PassSketch.ends;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The dependencies that the specification asks of a render pass object. */
class RenderPassRulesTest {
  private static final Set<Use> SAMPLED = Set.of(Use.SAMPLED);

  private static List<Dependency> dependencies(PassSketch pass) {
    return pass.bySpecification().renderPass().dependencies();
  }

  @Test
  void anInputWaitsForItsWriterByRegion() {
    PassSketch pass =
        new PassSketch().image("A").subpass("Draw", "draws A").subpass("Light", "reads A");
    assertThat(ends(dependencies(pass))).containsExactly("out>0", "0>1 region");
    Dependency read = dependencies(pass).get(1);
    assertThat(read.src()).isEqualTo(AttachmentMasks.COLOR_WRITE);
    // The store operation follows the last use, and even DONT_CARE may write.
    assertThat(read.dst()).isEqualTo(AttachmentMasks.INPUT.plus(AttachmentMasks.COLOR_WRITE));
  }

  @Test
  void aPairOfSubpassesSharesOneDependencyAmongAllItsImages() {
    PassSketch pass =
        new PassSketch()
            .image("A")
            .image("B")
            .image("Depth")
            .subpass("Draw", "draws A", "draws B", "draws Depth")
            .subpass("Light", "reads A", "reads B");
    assertThat(ends(dependencies(pass))).containsExactly("out>0", "0>1 region");
    assertThat(dependencies(pass).get(0).reasons())
        .containsExactly(
            "A, B: used in the previous frame, cleared, written as colour in Draw",
            "Depth: used in the previous frame, cleared, written as depth in Draw");
  }

  @Test
  void subpassesThatShareNoImageDoNotWaitForEachOther() {
    PassSketch pass =
        new PassSketch().image("A").image("B").subpass("One", "draws A").subpass("Two", "draws B");
    assertThat(ends(dependencies(pass))).containsExactly("out>0", "out>1");
  }

  @Test
  void readersWaitForTheLoadAndTheStoreWaitsForAllReaders() {
    PassSketch pass = new PassSketch().image("A", SAMPLED, Set.of());
    List.of("One", "Two", "Three", "Last").forEach(name -> pass.subpass(name, "reads A"));
    assertThat(ends(dependencies(pass)))
        .containsExactly("out>0", "0>1 region", "0>2 region", "1>3 region", "2>3 region", "3>out");
  }

  @Test
  void aKeptImageWaitsForItsReadersOfTheFrameBeforeAndIsShownToTheNext() {
    List<Dependency> both =
        dependencies(new PassSketch().image("A", Set.of(), SAMPLED).subpass("Draw", "draws A"));
    assertThat(both.get(0).src().stages()).contains(Stage.FRAGMENT_SHADER);
    assertThat(both.get(1).dst()).isEqualTo(AttachmentMasks.TEXTURE);
  }

  @Test
  void dependenciesAreViewLocalOnlyWhereAllSubpassesHaveTheSameViews() {
    PassSketch pass =
        new PassSketch()
            .image("A")
            .image("B")
            .views(0b11)
            .subpass("Draw", "draws A")
            .subpass("Light", "reads A");
    assertThat(ends(dependencies(pass))).contains("0>1 region view");
    assertThat(ends(dependencies(pass.views(0b100).subpass("Other", "draws B"))))
        .contains("0>1 region");
  }

  @Test
  void aFeedbackLoopDependsOnItself() {
    PassSketch pass = new PassSketch().image("A").subpass("Blend", "draws A", "reads A");
    assertThat(ends(dependencies(pass))).containsExactly("out>0", "0>0 region");
  }

  @Test
  void anAttachmentThatIsAlsoATextureIsStoredInASubpassOfItsOwn() {
    PassSketch pass =
        new PassSketch()
            .image("Depth", SAMPLED, SAMPLED)
            .image("A")
            .views(0b11)
            .subpass("Soft", "draws A", "draws Depth", "samples Depth");
    LateStore store = pass.bySpecification().renderPass().lateStores().get(0);
    assertThat(ends(store.dependencies())).containsExactly("0>store", "store>out");
    assertThat(store.viewMask()).isEqualTo(0b11);
    assertThat(store.preserved()).containsExactly(pass.get("A"));
  }

  @Test
  void anImageThatIsOnlySampledHasABarrierAndNoDependency() {
    PassPlan plan =
        new PassSketch()
            .image("A", Set.of(Use.STORAGE), SAMPLED)
            .subpass("Show", "samples A")
            .plan();
    assertThat(plan.dependencies()).isEmpty();
    assertThat(plan.before())
        .extracting(Step.ImageBarrier::to)
        .containsExactly(Layout.SHADER_READ_ONLY_OPTIMAL);
    assertThat(plan.after()).isEmpty();
  }
}
