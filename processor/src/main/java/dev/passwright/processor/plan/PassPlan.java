package dev.passwright.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that is derived for a pass.
 *
 * @param localRead the schedule with local read, where it differs from the plain one
 * @param replaced in the form for one sample, the attachments that their resolve targets stand for
 * @param copies in that form, the copies ahead of the pass
 */
public record PassPlan(
    PassModel pass,
    Map<Attachment, ImagePlan> images,
    List<Dependency> dependencies,
    List<LateStore> lateStores,
    List<List<Attachment>> preserves,
    List<Step.ImageBarrier> before,
    List<Step.ImageBarrier> after,
    Set<Stage> waitStages,
    Schedule plain,
    Optional<Schedule> localRead,
    Map<Attachment, Attachment> replaced,
    List<SampleCopy> copies,
    Optional<PassPlan> singleSampled,
    Optional<String> singleSampleRefusal) {
  /** What is derived for one of the pass's own attachments. */
  public ImagePlan image(Attachment attachment) {
    return requireNonNull(images.get(attachment));
  }

  /** The layout of an attachment in a subpass that uses it. */
  public Layout layout(Subpass subpass, Attachment attachment) {
    return image(attachment).touch(subpass).layout();
  }

  /** The layout in which another pass leaves a texture. */
  public Layout textureLayout(Attachment texture) {
    return OuterUses.layout(texture, texture.after());
  }

  /** The layout in which an attachment's {@code before} leaves its image. */
  public Layout layoutBefore(Attachment attachment) {
    return OuterUses.layout(attachment, attachment.before());
  }

  /** The attachments whose contents have to outlast a subpass that does not use them. */
  public List<Attachment> preserved(Subpass subpass) {
    return preserves.get(subpass.index());
  }

  /** Whether the subpass has a dependency on itself, and so a {@code barrier()}. */
  public boolean hasBarrier(Subpass subpass) {
    return dependencies.stream().anyMatch(d -> d.from() == subpass.index() && d.to() == d.from());
  }
}
