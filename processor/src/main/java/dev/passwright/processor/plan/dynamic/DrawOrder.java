package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Reason;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import dev.passwright.processor.plan.sync.Wait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The subpasses of one rendering scope, with the barriers between them. Rasterization order keeps
 * attachment accesses in order, so only waits that have a read as input at one end need a barrier.
 */
final class DrawOrder {
  private final Map<Attachment, ResourceState<Party>> states = new HashMap<>();

  private DrawOrder() {}

  static List<Step> steps(RenderingScope scope) {
    DrawOrder order = new DrawOrder();
    List<Step> steps = new ArrayList<>();
    boolean viewLocal = scope.first().viewMask() != 0;
    for (Subpass subpass : scope.subpasses()) {
      order.barrier(subpass, viewLocal).ifPresent(steps::add);
      subpass.dependencies().stream()
          .filter(it -> it.to() == subpass.index() && it.from() != it.to())
          .filter(it -> scope.holds(it.from()))
          .forEach(it -> steps.add(Step.MemoryBarrier.declared(it, true, viewLocal)));
      steps.add(new Step.Draw(subpass));
    }
    return steps;
  }

  private Optional<Step> barrier(Subpass subpass, boolean viewLocal) {
    Masks src = Masks.NONE;
    Masks dst = Masks.NONE;
    List<Reason> reasons = new ArrayList<>();
    for (Attachment image : RenderingScope.attached(subpass).distinct().toList()) {
      Role role = new Role(subpass, image);
      Masks masks = inputAndWrites(role);
      for (Wait<Party> wait : access(role, masks)) {
        if (role.input() || wait.who().has(Role::input)) {
          src = src.plus(wait.src());
          dst = dst.plus(masks);
          reasons.add(Reason.between(image, wait.who(), Party.of(role)));
        }
      }
    }
    String reason = String.join("; ", Reason.lines(reasons));
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(new Step.MemoryBarrier(src, dst, true, viewLocal, reason));
  }

  /**
   * What may need a barrier. Read-only tests never do: rasterization order holds them behind
   * writes.
   */
  private static Masks inputAndWrites(Role role) {
    Masks drawing = AttachmentMasks.drawing(role);
    return (role.input() ? AttachmentMasks.INPUT : Masks.NONE)
        .plus(drawing.writes() ? drawing : Masks.NONE);
  }

  private List<Wait<Party>> access(Role role, Masks masks) {
    if (masks.equals(Masks.NONE)) {
      return List.of();
    }
    // No layout changes inside a scope, so any one will do.
    Answer<Party> answer =
        states
            .getOrDefault(role.attachment(), ResourceState.idle(Layout.GENERAL))
            .access(new ResourceAccess<>(Party.of(role), Layout.GENERAL, masks));
    states.put(role.attachment(), answer.next());
    return answer.waits();
  }
}
