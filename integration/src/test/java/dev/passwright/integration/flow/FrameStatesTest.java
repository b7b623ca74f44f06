package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.members;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The states of a declared frame. */
class FrameStatesTest {
  /** On one line, so that a case keeps its numbers. */
  private static final String HELPERS =
      """
      ShowRecorder.EndOfBloom bloom(ShowRecorder.BeforeSpread first) {
        return first.recordSpread(c -> {}).recordAdd(c -> {});
      }
      abstract boolean acquire();
      abstract void use(int turn);
      """
          .replace('\n', ' ');

  @Test
  void wholeFrameIsRightInEveryStyle() {
    members(
        HELPERS
            + """
            void chain(boolean on) {
              show.begin(images)
                  .recordCull(c -> use(c.turn()))
                  .recordWorld(c -> borrow(c.clearScreen(0, 0, 0, 1).bind(world)))
                  .recordBloom(on, b -> b.recordSpread(c -> { work(); }).recordAdd(c -> { return; }))
                  .end();
            }
            void variables(boolean on) {
              var culled = show.begin(images).recordCull(c -> {});
              var drawn = on ? culled.recordWorld(c -> c.bind(world).draw(3)) : culled.recordWorld(c -> {});
              drawn.recordBloom(on, this::bloom).end();
            }
            ShowRecorder.BeforeWorld handsOn() {
              return show.begin(images).recordCull(c -> { throw new IllegalStateException(); });
            }
            void givesUp() {
              var culled = show.begin(images).recordCull(c -> {});
              if (!acquire()) {
                show.reset();
                return;
              }
              culled.recordWorld(c -> {}).recordBloom(true, b -> bloom(b)).end();
              show.discard();
            }
            void laterStepsAskTheTurnOfTheirGroup(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, b -> b.recordSpread(c -> use(b.turn())).recordAdd(c -> use(b.turn()))).end();
            }
            """);
  }

  @Test
  void frameMustBeEnded() {
    List<String> errors =
        members(
            HELPERS
                + """
                void forgets() {
                  show.begin(images).recordCull(c -> {}).recordWorld(c -> {})
                      .recordBloom(true, this::bloom); // NotEnded
                }
                void returnsEarly() {
                  var culled = show.begin(images).recordCull(c -> {}); // NotEnded
                  if (!acquire()) return;
                  culled.recordWorld(c -> {}).recordBloom(true, this::bloom).end();
                }
                void beginsTwice() {
                  var first = show.begin(images);
                  show.begin(images); // AlreadyBegun
                }
                """);

    assertThat(errors.get(0)).contains("recordBloom() enters the last state of Show");
    assertThat(errors.get(1)).contains("enters the state before World of Show", "reset()");
  }

  @Test
  void stateServesOneStep() {
    members(
        HELPERS
            + """
            void twice(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, this::bloom).end();
              state.recordBloom(false, this::bloom).end(); // StaleState
            }
            void inALoop(ShowRecorder.BeforeBloom state) {
              for (int mesh : meshes) {
                state.recordBloom(true, this::bloom).end(); // StaleState
              }
            }
            void inItsOwnBody(ShowRecorder.BeforeWorld state) {
              state.recordWorld(c -> state.recordWorld(d -> {})) // StaleState
                  .recordBloom(true, this::bloom).end();
            }
            void endedTwice(ShowRecorder.AtEnd state) {
              state.end();
              state.end(); // StaleState
            }
            """);
  }

  @Test
  void bodyOfAGroupRecordsEachStepOnceAndReturnsTheLastState() {
    List<String> errors =
        members(
            """
            void dropsIt(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, b -> {
                b.recordSpread(c -> {}).recordAdd(c -> {}); // NotEnded
                return null;
              }).end();
            }
            void recordsNothing(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, b -> null).end(); // NotEnded
            }
            void repeatsAStep(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, b -> {
                var spread = b.recordSpread(c -> {});
                return b.recordSpread(c -> {}).recordAdd(c -> {}); // StaleState
              }).end();
            }
            void stopsEarly(ShowRecorder.BeforeBloom state) {
              state.recordBloom(true, b -> b.recordSpread(c -> {})).end(); // prob.found
            }
            """);

    assertThat(errors).anyMatch(error -> error.contains("behind the steps of Bloom of Show"));
  }

  @Test
  void frameThatMovesToAnotherRecorderIsFollowedThere() {
    members(
        HELPERS
            + """
            void freesTheFirst() {
              var moved = show.begin(images).recordCull(c -> {}).continueIn(later);
              show.reset();
              moved.recordWorld(c -> {}).recordBloom(true, this::bloom).end();
            }
            void givesUpThere() {
              var moved = show.begin(images).continueIn(later);
              later.reset();
            }
            void resetsTheWrongOne() {
              var moved = show.begin(images).continueIn(later); // NotEnded
              show.reset();
            }
            void usesTheOldState(ShowRecorder.AtEnd state) {
              state.continueIn(later).end();
              state.end(); // StaleState
            }
            void movesIntoAnOpenFrame(ShowRecorder.AtEnd state) {
              var first = later.begin(images);
              state.continueIn(later).end(); // AlreadyBegun
            }
            """);
  }
}
