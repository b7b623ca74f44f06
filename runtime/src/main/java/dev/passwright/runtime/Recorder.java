package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;

import dev.passwright.runtime.backend.Barriers;
import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Encoder;
import dev.passwright.runtime.backend.SampleCopies;
import dev.passwright.runtime.spi.Step;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.OuterRows;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkMemoryBarrier;

/**
 * What all generated recorders of passes offer.
 *
 * <pre>{@code
 * DeferredRecorder recorder = pass.recorder(commandBuffer);
 * recorder.begin(targets)
 *     .bind(meshes).draw(vertexCount)
 *     .nextLighting()
 *     .bind(lights).draw(3)
 *     .end();
 * }</pre>
 *
 * <p>A recorder belongs to the thread of its command buffer, is reused from frame to frame,
 * allocates nothing while it records, and needs no closing.
 */
public abstract class Recorder {
  private static final int ATTACHMENT_STAGES =
      VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
          | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
          | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  private static final int ATTACHMENT_WRITES =
      VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;

  final Recording recording;
  final Encoder encoder;

  private final Pass pass;
  private final Viewports viewports;
  private final @Nullable SampleCopies copies;
  private final @Nullable Barriers before;
  private final @Nullable Barriers after;
  private final long laterUses;
  private @Nullable SubpassState first;
  private @Nullable SubpassState last;

  /** The targets that the structs are aimed at, whole, if the pass has no barrier ahead of it. */
  private @Nullable Targets ready;

  private boolean open;

  /** The attachments, by index, that the next begin loads instead of clearing. */
  private final BitSet loaded;

  /** Whether the structs have yet to follow {@link #loaded}. */
  private boolean loadedChanged;

  /** For generated code. */
  @SuppressWarnings("this-escape") // The recording only stores it.
  protected Recorder(Pass pass, VkCommandBuffer commandBuffer) {
    this(pass, Recording.writer(pass, commandBuffer));
  }

  /** The passes of a frame share one writer, which then stays in the processor's cache. */
  Recorder(Pass pass, CommandWriter writer) {
    this.pass = pass;
    loaded = new BitSet(pass.table.attachments.size());
    recording = new Recording(pass, writer, this);
    viewports = recording.viewports;
    encoder = pass.engine.encoder(recording.writer, recording.memory);
    OuterRows outer = OuterRows.of(pass.table, pass.backend() == Backend.RENDER_PASS);
    copies = SampleCopies.of(pass.settled, recording.writer, recording.memory);
    before = Barriers.of(pass.settled, outer.before(), recording.writer, recording.memory);
    after = Barriers.of(pass.settled, outer.after(), recording.writer, recording.memory);
    laterUses =
        VkMemoryBarrier.create(recording.memory.allocate(VkMemoryBarrier.SIZEOF))
            .sType$Default()
            .dstAccessMask(ATTACHMENT_WRITES)
            .address();
    for (AttachmentRow row : pass.table.attached()) {
      recording.clearValues.putDeclared(recording.scratch, row.index, row.clear);
      encoder.setClear(row, recording.scratch);
    }
  }

  /**
   * Forgets an open pass, as after an exception, and makes its states stale. It records nothing, so
   * reset the command buffer too.
   */
  @Step(Step.Kind.RESET)
  public final void reset() {
    open = false;
    recording.leave();
  }

  /** For generated code: registers the state of the next subpass. */
  protected final void add(SubpassState state) {
    if (last == null) {
      first = state;
      recording.first = state;
    } else {
      last.next = state;
    }
    last = state;
  }

  /**
   * For generated code: begins the pass over all of {@code targets}, and returns the first state.
   */
  protected final SubpassState open(Targets targets) {
    if (targets != ready || open || !targets.isUsable() || viewports.changed) {
      return open(targets, targets.wholeArea);
    }
    // As in most frames, the structs are right as they are and nothing has to be waited for.
    encoder.begin();
    viewports.resend();
    return enterFirst();
  }

  /** For generated code: begins the pass, and returns the first state. */
  protected final SubpassState open(Targets targets, RenderArea area) {
    if (open) {
      throw stillOpen();
    }
    targets.requireUsableBy(pass);
    if (targets != recording.targets || !area.sameAs(recording.area)) {
      aim(targets, area);
    }
    if (loadedChanged) {
      encoder.setLoaded(loaded);
      if (before != null) {
        before.setLoaded(loaded);
      }
      loadedChanged = false;
    }
    ready =
        before == null
                && copies == null
                && targets.laterUses.stages() == 0
                && area.sameAs(targets.wholeArea)
            ? targets
            : null;
    if (targets.laterUses.stages() != 0) {
      VkMemoryBarrier.nsrcAccessMask(laterUses, targets.laterUses.access());
      recording.writer.pipelineBarrier(
          targets.laterUses.stages(), ATTACHMENT_STAGES, 0, 1, laterUses, 0, 0, 0, 0);
    }
    if (copies != null) {
      copies.record(targets.handles, area.x(), area.y(), area.width(), area.height());
    }
    if (before != null) {
      before.record();
    }
    encoder.begin();
    viewports.changed = true;
    SubpassState state = enterFirst();
    state.restoreViewports();
    return state;
  }

  /**
   * For generated code: lets {@code commands} record the pass that was just begun. If it throws or
   * does not end the pass, the pass is ended here, so the command buffer stays valid.
   */
  protected final <S> void run(S first, Function<? super S, ?> commands) {
    try {
      Object unused = commands.apply(first);
      if (open) {
        throw new IllegalStateException(
            pass.table.name
                + ": the function returned in "
                + current().subpass.row.name
                + ". Return the result of end().");
      }
    } finally {
      if (open) {
        unwind();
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
    recording.clearValues.putInts(
        recording.scratch, cleared(attachment).index, red, green, blue, alpha);
    encoder.setClear(cleared(attachment), recording.scratch);
  }

  /** For generated code: sets the clear depth and stencil. */
  protected final void startWithAspects(int attachment, float depth, int stencil) {
    recording.clearValues.putDepthStencil(
        recording.scratch, cleared(attachment).index, depth, stencil);
    encoder.setClear(cleared(attachment), recording.scratch);
  }

  /**
   * For generated code: from the next begin on, loads an attachment or clears it, where its row
   * leaves the choice. At first all are cleared.
   */
  protected final void startLoaded(int attachment, boolean load) {
    startLoaded(cleared(attachment), load);
  }

  final void startLoaded(AttachmentRow row, boolean load) {
    if (row.loadableAspects != 0 && loaded.get(row.index) != load) {
      loaded.set(row.index, load);
      loadedChanged = true;
      ready = null;
    }
  }

  final void finish() {
    open = false;
    try {
      encoder.end();
      if (after != null) {
        after.record();
      }
    } finally {
      // A recorder that the user has dropped must keep its native structs until the driver is done.
      java.lang.ref.Reference.reachabilityFence(this);
    }
  }

  private SubpassState enterFirst() {
    SubpassState state = requireNonNull(first);
    open = true;
    state.phase = SubpassState.LIVE;
    return state;
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  private void aim(Targets targets, RenderArea area) {
    if (area != targets.wholeArea) {
      targets.requireInside(area);
    }
    if (targets != recording.targets) {
      keepSlices(
          recording.targets == null ? null : recording.targets.keptSlices, targets.keptSlices);
      recording.targets = targets;
      encoder.setTargets(targets.handles);
      if (before != null) {
        before.setTargets(targets.handles);
      }
      if (after != null) {
        after.setTargets(targets.handles);
      }
    }
    if (!area.sameAs(recording.area)) {
      encoder.setArea(area.x(), area.y(), area.width(), area.height());
      viewports.setArea(area);
      recording.area = area;
    }
  }

  /**
   * A slice that is kept starts as a loaded image does, except that its row has nothing to load.
   */
  private void keepSlices(@Nullable BitSet previous, @Nullable BitSet next) {
    if (previous != null) {
      loaded.andNot(previous);
      loadedChanged = true;
    }
    if (next != null) {
      loaded.or(next);
      loadedChanged = true;
    }
  }

  private void unwind() {
    if (recording.targets().usableBy == null) {
      reset();
      return;
    }
    SubpassState state = current();
    while (state.next != null) {
      state = state.advance();
    }
    state.finish();
  }

  /** The attachment whose clear value the user's {@code attachment} stands for in this form. */
  private AttachmentRow cleared(int attachment) {
    return pass.table.actual(pass.table.attachments.get(attachment));
  }

  private SubpassState current() {
    return requireNonNull(recording.current());
  }

  private IllegalStateException stillOpen() {
    return new IllegalStateException(
        pass.table.name
            + " is still open, in "
            + current().subpass.row.name
            + ". End it first, or after an exception reset the recorder and the command buffer.");
  }
}
