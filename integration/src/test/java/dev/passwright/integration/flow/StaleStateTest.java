package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.body;
import static dev.passwright.integration.flow.Cases.members;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A state that was left cannot be used. */
class StaleStateTest {
  @Test
  void errorPointsAtTheUseAndNamesTheLineThatLeft() {
    List<String> errors =
        body(
            """
        var geometry = recorder.begin(targets);
        var lighting = geometry.nextLighting();
        geometry.bind(gbuffer); // StaleState
        """);
    assertEquals(
        List.of(
            "[StaleState] geometry is used after nextLighting() left Geometry of Scene at line 2."
                + " Use the state that nextLighting() returns, or move this before it."),
        errors);
  }

  @Test
  void endLeavesTheLastStateAtItsOwnLineOfAChain() {
    List<String> errors =
        body(
            """
        var lighting = recorder.begin(targets).nextLighting();
        lighting.bind(light)
            .draw(3)
            .end();
        lighting.end(); // StaleState
        """);
    assertEquals(
        List.of(
            "[StaleState] lighting is used after end() left Lighting of Scene at line 4."
                + " Move this before end(), or use the state that a new begin() returns."),
        errors);
  }

  @Test
  void secondTurnOfALoopUsesWhatTheFirstLeft() {
    List<String> errors =
        body(
            """
        var geometry = recorder.begin(targets);
        do {
          geometry.nextLighting().end(); // StaleState
        } while (enabled());
        """);
    assertEquals(
        List.of(
            "[StaleState] geometry is used after nextLighting() left Geometry of Scene at line 3,"
                + " on an earlier turn of the loop."
                + " Use the state that nextLighting() returns, or move this before it."),
        errors);
  }

  @Test
  void everyUseIsReported() {
    body(
        """
        var geometry = recorder.begin(targets);
        geometry.nextLighting().end();
        geometry.bind(gbuffer).draw(3); // StaleState
        geometry.commandBuffer(); // StaleState
        """);
  }

  @Test
  void aliasesAreLeftTogether() {
    body(
        """
        var geometry = recorder.begin(targets);
        var copy = geometry;
        var drawing = geometry.bind(gbuffer).draw(3);
        DrawCommands<?> lent = drawing;
        Object hidden = drawing;
        (a ? copy : drawing).nextLighting().end();
        geometry.lineWidth(1); // StaleState
        copy.lineWidth(1); // StaleState
        drawing.draw(3); // StaleState
        lent.draw(3); // StaleState
        ((InGeometry) hidden).lineWidth(1); // StaleState
        """);
  }

  @Test
  void oneBranchOfTwoIsEnough() {
    body(
        """
        var geometry = recorder.begin(targets);
        if (a) {
          geometry.nextLighting().end();
        }
        geometry.nextLighting().end(); // StaleState
        """);
  }

  @Test
  void caseThatFallsThroughUsesWhatTheLastLeft() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        switch (n) {
          case 0:
            lighting.end();
          default:
            lighting.end(); // StaleState
        }
        """);
  }

  @Test
  void finallyRunsAfterAnEarlyEnd() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        try {
          if (a) {
            lighting.end();
            return;
          }
        } finally {
          lighting.end(); // StaleState
        }
        """);
  }

  @Test
  void handlerRunsAfterAnyCallInItsBlock() {
    body(
        """
        var geometry = recorder.begin(targets);
        try {
          var lighting = geometry.nextLighting();
          work();
          lighting.end();
        } catch (RuntimeException e) {
          geometry.nextLighting().end(); // StaleState
        }
        """);
  }

  @Test
  void staleStateCannotBeLentHandedOnCapturedOrReturned() {
    members(
        """
        InGeometry render(SceneRecorder recorder) {
          var drawing = recorder.begin(targets).bind(gbuffer);
          drawing.nextLighting().end();
          borrow(drawing); // StaleState
          advance(drawing); // StaleState
          meshes.forEach(mesh -> drawing.draw(mesh)); // StaleState
          meshes.forEach(drawing::draw); // StaleState
          return drawing; // StaleState
        }
        """);
  }

  @Test
  void parameterIsFollowedFromItsFirstStep() {
    members(
        """
        InLighting helper(InGeometry geometry) {
          var lighting = geometry.nextLighting();
          geometry.bind(gbuffer); // StaleState
          return lighting;
        }
        """);
  }

  @Test
  void recordLambdaIsFollowed() {
    body(
        """
        recorder.record(targets, geometry -> {
          var lighting = geometry.nextLighting();
          geometry.bind(gbuffer); // StaleState
          return lighting.end();
        });
        """);
  }

  @Test
  void resetLeavesTheOpenState() {
    body(
        """
        var geometry = recorder.begin(targets);
        recorder.reset();
        geometry.bind(gbuffer); // StaleState
        """);
  }

  @Test
  void stateOfAnEarlierRecordingStaysStale() {
    body(
        """
        var earlier = recorder.begin(targets);
        earlier.nextLighting().end();
        var geometry = recorder.begin(targets);
        earlier.bind(gbuffer); // StaleState
        geometry.nextLighting().end();
        """);
  }

  @Test
  void secondaryStateIsFollowed() {
    body(
        """
        var state = overlay.begin(screen).nextText().execute(text);
        state.nextCursor().end();
        state.execute(text); // StaleState
        """);
  }

  @Test
  void passOfAFrameCannotBeRecordedTwice() {
    List<String> errors =
        body(
            """
        var frame = game.begin();
        var rest = frame.recordScene(targets, first -> first.nextLighting().end());
        frame.recordScene(targets, first -> first.nextLighting().end()); // StaleState
        rest.recordOverlay(screen, first -> first.nextText().nextCursor().end());
        """);
    assertEquals(
        List.of(
            "[StaleState] frame is used after recordScene() left the state before Scene of Game"
                + " at line 2. Use the state that recordScene() returns, or move this before it."),
        errors);
  }

  @Test
  void everyKindOfMemberIsChecked() {
    members(
        """
        Consumer<InLighting> field = s -> { s.end(); s.end(); }; // StaleState
        static { InLighting s = List.<InLighting>of().get(0); s.end(); s.end(); } // StaleState
        Renderer(InLighting s) { s.end(); s.end(); } // StaleState
        record Nested(InLighting s) { Nested { s.end(); s.end(); } } // StaleState
        Object anonymous() {
          return new Object() { void run(InLighting s) { s.end(); s.end(); } }; // StaleState
        }
        <S extends InLighting> void generic(S s) { s.end(); s.end(); } // StaleState
        """);
  }
}
