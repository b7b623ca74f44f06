package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.Step;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the generated recorder of a frame that lists passes offers.
 *
 * <pre>{@code
 * var recorder = GameRecorder.of(shadow.recorder(commands), scene.recorder(commands));
 * recorder.begin()
 *     .recordShadow(map, cast -> cast.bind(casters).draw(vertexCount).end())
 *     .recordScene(lit, draw -> draw.bind(meshes).draw(vertexCount).end());
 * }</pre>
 *
 * <p>It belongs to one thread at a time.
 */
public abstract class FrameRecorder {
  private static final int IDLE = -1;
  private static final int IN_PASS = -2;

  private final String name;
  private final Recorder[] recorders;
  private final @Nullable Targets[] used;

  /** The pass that comes next, {@link #IDLE} or {@link #IN_PASS}. */
  private int position = IDLE;

  /** For generated code. */
  protected FrameRecorder(String name, Recorder... recorders) {
    this.name = name;
    this.recorders = List.of(recorders).toArray(Recorder[]::new);
    this.used = new Targets[recorders.length];
  }

  /** Forgets an open frame, as after an exception, and resets the recorders of its passes. */
  @Step(Step.Kind.RESET)
  public final void reset() {
    position = IDLE;
    for (Recorder recorder : recorders) {
      recorder.reset();
    }
  }

  /** For generated code: begins a frame. */
  protected final void open() {
    if (position != IDLE) {
      throw new IllegalStateException(
          name + " is still open. Record its remaining passes first, or reset it.");
    }
    position = 0;
  }

  /** For generated code: records one pass over all of {@code targets}. */
  protected final <S> void run(int pass, Targets targets, Function<? super S, ?> commands) {
    this.<S>run(pass, targets, targets.wholeArea, commands);
  }

  /** For generated code: records one pass. If that fails, the frame is given up. */
  protected final <S> void run(
      int pass, Targets targets, RenderArea area, Function<? super S, ?> commands) {
    Recorder recorder = recorders[pass];
    if (position != pass) {
      String now =
          position >= 0
              ? "the next pass is " + nameOf(position)
              : position == IDLE ? "no frame is open" : "a pass is open";
      throw new IllegalStateException(
          "This state of " + name + " is stale: it records " + nameOf(pass) + ", but " + now + ".");
    }
    position = IN_PASS;
    int next = IDLE;
    try {
      targets.requireUsable();
      requireSameImages(pass, targets);
      used[pass] = targets;
      @SuppressWarnings("unchecked") // Generated code pairs each pass with its first state.
      S first = (S) recorder.open(targets, area);
      recorder.run(first, commands);
      next = pass + 1 < recorders.length ? pass + 1 : IDLE;
    } finally {
      position = next;
    }
  }

  /** With several targets for each pass, it is easy to draw to one image and read another. */
  private void requireSameImages(int pass, Targets targets) {
    for (AttachmentRow row : targets.linked) {
      Class<?> source = requireNonNull(row.source);
      String other = null;
      for (int earlier = 0; earlier < pass; earlier++) {
        Targets producer = requireNonNull(used[earlier]);
        AttachmentRow produced = producer.pass.table.row(source);
        if (produced != null && !produced.foreign) {
          if (producer
              .imageOf(producer.pass.table.actual(produced))
              .overlaps(targets.imageOf(row))) {
            other = null;
            break;
          }
          other = producer.pass.table.name;
        }
      }
      if (other != null) {
        throw new IllegalArgumentException(
            name
                + ": "
                + targets.pass.label(row)
                + " is another image than "
                + other
                + " drew to in this frame. Use the targets that were created from those of "
                + other
                + ".");
      }
    }
  }

  private String nameOf(int pass) {
    return recorders[pass].recording.pass.table.name;
  }
}
