package dev.passwright.runtime;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.frame.Script;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.PassTable;
import org.jspecify.annotations.Nullable;

/** Records one render pass of a frame. */
final class FramePassRecorder extends Recorder {
  /** The state of a subpass that is recorded inline. */
  static final class Inline<X> extends DrawState<X, Inline<X>> {
    Inline(Recorder recorder, int subpass) {
      super(recorder, subpass);
    }
  }

  /** The state of a subpass that executes secondary buffers. */
  static final class Executing<X> extends ExecuteState<X, Executing<X>> {
    Executing(Recorder recorder, int subpass) {
      super(recorder, subpass);
    }
  }

  /** An attachment that each begin loads or clears, and its place among the work's uses. */
  private record Choice(AttachmentRow row, int use, @Nullable Choice next) {}

  private final SubpassState[] states;

  /** By attachment, the index of the image whose clear value it has. */
  private final int[] images;

  private @Nullable Choice choices;

  FramePassRecorder(DeviceFrame frame, WorkRow work, CommandWriter writer) {
    super(frame.pass(work), writer);
    PassTable table = recording.pass.table;
    states = new SubpassState[table.subpasses.size()];
    for (int i = 0; i < states.length; i++) {
      states[i] =
          table.subpasses.get(i).secondary ? new Executing<>(this, i) : new Inline<>(this, i);
      add(states[i]);
    }
    images =
        table.attachments.stream()
            .mapToInt(row -> frame.rows.startsAs(work, frame.rows.part(row.name)).index)
            .toArray();
    for (AttachmentRow row : table.attachments) {
      if (row.loadableAspects != 0) {
        choices = new Choice(table.actual(row), work.useOf(row.type), choices);
      }
    }
  }

  SubpassState state(int subpass) {
    return states[subpass];
  }

  /** Begins the pass. An attachment that has contents on this path is loaded, and else cleared. */
  void begin(Script script, Targets targets) {
    for (Choice choice = choices; choice != null; choice = choice.next) {
      startLoaded(choice.row, script.findsDefined(choice.use));
    }
    open(targets);
  }

  /**
   * Leaves a subpass for the next, and says whether it was the last, so that the pass has ended.
   */
  boolean leave(int subpass) {
    if (subpass + 1 < states.length) {
      states[subpass].advance();
      return false;
    }
    states[subpass].finish();
    return true;
  }

  /** Ends the pass if it is open and can still be ended. */
  void abandon() {
    SubpassState open = recording.current();
    if (open != null && recording.targets().usableBy != null) {
      int subpass = open.index;
      while (!leave(subpass)) {
        subpass++;
      }
    }
    reset();
  }

  /** Gives the attachments that start as an image the {@code VkClearValue} at {@code value}. */
  void setClear(int image, long value) {
    for (int i = 0; i < images.length; i++) {
      if (images[i] == image) {
        encoder.setClear(recording.pass.table.attachments.get(i), value);
      }
    }
  }
}
