package dev.passwright.processor.plan;

import static dev.passwright.processor.plan.PassSketch.ends;
import static dev.passwright.processor.plan.PassSketch.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.sync.Layout;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A pass whose frame makes the barriers round it. */
class InFrameTest {
  private static final Set<Use> ATTACHMENT = Set.of(Use.ATTACHMENT);

  @Test
  void onlyWhatLiesBetweenTheSubpassesIsPlanned() {
    PassSketch pass =
        new PassSketch()
            .image("A", ATTACHMENT, ATTACHMENT)
            .subpass("Draw", "draws A")
            .subpass("Light", "reads A");
    PassPlan plan = Planner.planInFrame(pass.model());
    assertThat(ends(plan.dependencies())).containsExactly("0>1 region");
    assertThat(plan.before()).isEmpty();
    assertThat(plan.after()).isEmpty();
    assertThat(outline(plan.localRead().orElseThrow()))
        .containsExactly("Begin", "Draw", "MemoryBarrier", "Light", "End");
    ImagePlan image = plan.image(pass.get("A"));
    assertThat(image.innerInitialLayout()).isEqualTo(Layout.COLOR_ATTACHMENT_OPTIMAL);
    assertThat(image.innerFinalLayout()).isEqualTo(Layout.SHADER_READ_ONLY_OPTIMAL);
    assertThat(image.allMasks()).isEqualTo(AttachmentMasks.COLOR.plus(AttachmentMasks.INPUT));
  }

  @Test
  void aSubpassNeedsNoAttachment() {
    PassPlan plan = Planner.planInFrame(new PassSketch().subpass("Voxelize").model());
    assertThat(plan.dependencies()).isEmpty();
    assertThat(outline(plan.plain())).containsExactly("Begin", "Voxelize", "End");
  }
}
