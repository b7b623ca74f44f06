package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.Layouts;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Reason;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.List;
import java.util.Optional;

/** A command of dynamic rendering, or a barrier around a render pass object. */
public sealed interface Step {
  /** A barrier on one image, which may change its layout. */
  record ImageBarrier(
      Attachment attachment, Masks src, Masks dst, Layout from, Layout to, String reason)
      implements Step {
    /** The barrier for the tracker's answer to an access, from a state that is in one layout. */
    public static ImageBarrier of(
        Attachment attachment,
        ResourceState<Party> state,
        ResourceAccess<Party> access,
        Answer<Party> answer) {
      Party last = answer.waits().get(answer.waits().size() - 1).who();
      return new ImageBarrier(
          attachment,
          answer.src(),
          access.masks(),
          state.layouts().iterator().next(),
          access.layout(),
          Reason.between(attachment, last, access.who()).toString());
    }
  }

  /** A barrier on all memory. */
  record MemoryBarrier(Masks src, Masks dst, boolean byRegion, boolean viewLocal, String reason)
      implements Step {
    static MemoryBarrier declared(DeclaredDependency it, boolean byRegion, boolean viewLocal) {
      return new MemoryBarrier(
          it.src(), it.dst(), byRegion, viewLocal, Reason.declared(it).toString());
    }
  }

  /** The start of a rendering scope. An empty colour slot is a hole. */
  record Begin(List<Optional<Target>> colors, Optional<Target> depth) implements Step {}

  /** The commands of a subpass. */
  record Draw(Subpass subpass) implements Step {}

  /** The end of a rendering scope. */
  record End() implements Step {}

  /** An attachment of a rendering scope, and its resolve. */
  record Target(
      Attachment attachment, Layout layout, Ops ops, Ops stencilOps, Optional<Resolve> resolve) {
    /** The layout of the resolve target. */
    public Layout resolveLayout() {
      return Layouts.drawing(attachment);
    }
  }
}
