package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.nvkCmdPipelineBarrier;

import dev.passwright.runtime.backend.Barriers;
import dev.passwright.runtime.backend.Encoder;
import dev.passwright.runtime.spi.Step;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkMemoryBarrier;

/**
 * What all generated recorders offer. A recorder belongs to the thread of its command buffer, is
 * reused from frame to frame, allocates nothing while it records, and needs no closing.
 */
public abstract class Recorder {
  private static final int ATTACHMENT_STAGES =
      VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
          | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
          | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  private static final int ATTACHMENT_WRITES =
      VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;

  final Recording recording;

  private final Pass pass;
  private final Encoder encoder;
  private final Viewports viewports;
  private final SubpassState[] states;
  private final @Nullable Barriers before;
  private final @Nullable Barriers after;
  private final long laterUses;
  private final boolean multiview;

  /** For generated code. */
  @SuppressWarnings("this-escape") // The recording only stores it.
  protected Recorder(Pass pass, VkCommandBuffer commandBuffer) {
    this.pass = pass;
    recording = new Recording(pass, commandBuffer, this);
    viewports = recording.viewports;
    encoder = pass.engine.encoder(commandBuffer, recording.memory);
    states = new SubpassState[pass.subpasses.size()];
    before = Barriers.of(pass.setup, pass.table.before, commandBuffer, recording.memory);
    after = Barriers.of(pass.setup, pass.table.after, commandBuffer, recording.memory);
    laterUses =
        VkMemoryBarrier.create(recording.memory.allocate(VkMemoryBarrier.SIZEOF))
            .sType$Default()
            .dstAccessMask(ATTACHMENT_WRITES)
            .address();
    multiview = pass.table.multiview();
    for (AttachmentRow row : pass.table.attached()) {
      recording.clearValues.putDeclared(recording.scratch, row);
      encoder.setClear(row, recording.scratch);
    }
  }

  /**
   * Forgets an open pass, as after an exception, and makes its states stale. It records nothing, so
   * reset the command buffer too.
   */
  @Step(Step.Kind.RESET)
  public final void reset() {
    recording.leave();
  }

  /** For generated code: registers the state of a subpass. */
  protected final void add(SubpassState state) {
    states[state.index] = state;
  }

  /**
   * For generated code: begins the pass over all of {@code targets}, and returns the first state.
   */
  protected final SubpassState open(Targets targets) {
    return open(targets, targets.wholeArea);
  }

  /** For generated code: begins the pass, and returns the first state. */
  protected final SubpassState open(Targets targets, RenderArea area) {
    if (recording.current != null) {
      throw stillOpen(recording.current);
    }
    targets.requireUsableBy(pass);
    if (targets != recording.targets || !area.sameAs(recording.area)) {
      aim(targets, area);
    }
    if (targets.laterStages != 0) {
      VkMemoryBarrier.nsrcAccessMask(laterUses, targets.laterAccess);
      nvkCmdPipelineBarrier(
          recording.commandBuffer,
          targets.laterStages,
          ATTACHMENT_STAGES,
          0,
          1,
          laterUses,
          0,
          0,
          0,
          0);
    }
    if (before != null) {
      before.record();
    }
    encoder.begin();
    return enter(states[0], true);
  }

  /**
   * For generated code: lets {@code commands} record the pass that was just begun. If it throws or
   * does not end the pass, the pass is ended here, so the command buffer stays valid.
   */
  protected final <S> void run(S first, Function<? super S, ?> commands) {
    try {
      Object unused = commands.apply(first);
      if (recording.current != null) {
        throw new IllegalStateException(
            pass.table.name
                + ": the function returned in "
                + recording.current.subpass.row.name
                + ". Return the result of end().");
      }
    } finally {
      if (recording.current != null) {
        unwind(recording.current);
      }
    }
  }

  /** For generated code: sets a clear colour. */
  protected final void startWithFloats(
      int attachment, float red, float green, float blue, float alpha) {
    recording.clearValues.putFloats(recording.scratch, red, green, blue, alpha);
    encoder.setClear(cleared(attachment), recording.scratch);
  }

  /** For generated code: sets an integer clear colour. */
  protected final void startWithInts(int attachment, int red, int green, int blue, int alpha) {
    recording.clearValues.putInts(recording.scratch, cleared(attachment), red, green, blue, alpha);
    encoder.setClear(cleared(attachment), recording.scratch);
  }

  /** For generated code: sets the clear depth and stencil. */
  protected final void startWithAspects(int attachment, float depth, int stencil) {
    recording.clearValues.putDepthStencil(recording.scratch, cleared(attachment), depth, stencil);
    encoder.setClear(cleared(attachment), recording.scratch);
  }

  final SubpassState advance(SubpassState from) {
    recording.targets().requireUsable();
    from.leave();
    encoder.next(from.index + 1);
    // Secondary buffers leave all state undefined, and so does each new subpass under multiview.
    return enter(states[from.index + 1], viewports.changed || from.secondary || multiview);
  }

  final void finish(SubpassState last) {
    recording.targets().requireUsable();
    last.leave();
    recording.current = null;
    try {
      encoder.end();
      if (after != null) {
        after.record();
      }
    } finally {
      // A recorder that the user has dropped must keep its native structs until the driver is done.
      java.lang.ref.Reference.reachabilityFence(recording);
    }
  }

  private SubpassState enter(SubpassState state, boolean resetViewport) {
    if (resetViewport && !state.secondary) {
      viewports.reset();
    }
    state.enter();
    return state;
  }

  private void aim(Targets targets, RenderArea area) {
    targets.requireInside(area);
    if (targets != recording.targets) {
      recording.targets = targets;
      encoder.setSurface(targets.surface);
      if (before != null) {
        before.setSurface(targets.surface);
      }
      if (after != null) {
        after.setSurface(targets.surface);
      }
    }
    if (!area.sameAs(recording.area)) {
      encoder.setArea(area.x(), area.y(), area.width(), area.height());
      viewports.setArea(area);
    }
    recording.area = area;
  }

  private void unwind(SubpassState open) {
    if (recording.targets().usableBy == null) {
      recording.leave();
      return;
    }
    SubpassState state = open;
    while (state.index < states.length - 1) {
      state = advance(state);
    }
    finish(state);
  }

  /** The attachment whose clear value the user's {@code attachment} stands for in this form. */
  private AttachmentRow cleared(int attachment) {
    return pass.table.actual(pass.table.attachments.get(attachment));
  }

  private IllegalStateException stillOpen(SubpassState open) {
    return new IllegalStateException(
        pass.table.name
            + " is still open, in "
            + open.subpass.row.name
            + ". End it first, or after an exception reset the recorder and the command buffer.");
  }
}
