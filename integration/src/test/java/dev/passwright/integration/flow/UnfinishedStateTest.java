package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.body;
import static dev.passwright.integration.flow.Cases.members;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A pass or frame that was begun must be ended, and not begun again before that. */
class UnfinishedStateTest {
  @Test
  void errorPointsAtTheLastStepAndNamesTheExit() {
    List<String> errors =
        body(
            """
        var lighting = recorder.begin(targets).nextLighting(); // NotEnded
        if (a) {
          return;
        }
        lighting.end();
        """);
    assertEquals(
        List.of(
            "[NotEnded] nextLighting() enters Lighting of Scene, which is still open where the"
                + " code returns at line 3. Go on to the end on every path, or return, store or"
                + " hand on the state. To give up, as after a failed acquire, call the recorder's"
                + " reset()."),
        errors);
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        if (a) {
          recorder.reset();
          return;
        }
        lighting.end();
        """);
  }

  @Test
  void droppedStateIsNotEnded() {
    body(
        """
        recorder.begin(targets).bind(gbuffer).draw(3); // NotEnded
        """);
  }

  @Test
  void endInOneBranchIsNotEnough() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting(); // NotEnded
        if (a) {
          lighting.end();
        }
        """);
  }

  @Test
  void switchMayMatchNoCase() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting(); // NotEnded
        switch (n) {
          case 0 -> lighting.end();
          case 1 -> lighting.bind(light).draw(3).end();
        }
        """);
  }

  @Test
  void breakSkipsTheEnd() {
    body(
        """
        for (int mesh : meshes) {
          var lighting = recorder.begin(targets).nextLighting(); // NotEnded
          if (mesh == 0) {
            break;
          }
          lighting.end();
        }
        """);
  }

  @Test
  void swallowedCheckedExceptionIsANormalPath() {
    body(
        """
        try {
          var geometry = recorder.begin(targets); // NotEnded
          load();
          geometry.nextLighting().end();
        } catch (IOException e) {
          work();
        }
        """);
  }

  @Test
  void lendingIsNotHandingOn() {
    body(
        """
        var drawing = recorder.begin(targets).bind(gbuffer); // NotEnded
        borrow(drawing);
        meshes.forEach(mesh -> drawing.draw(mesh));
        meshes.forEach(drawing::draw);
        """);
  }

  @Test
  void overwrittenStateIsNotEnded() {
    members(
        """
        void render(SceneRecorder one, SceneRecorder other) {
          var geometry = one.begin(targets); // NotEnded
          geometry = other.begin(targets);
          geometry.nextLighting().end();
        }
        """);
  }

  @Test
  void helperMustNotDropTheNextState() {
    members(
        """
        void helper(InGeometry geometry) {
          geometry.nextLighting(); // NotEnded
        }
        """);
  }

  @Test
  void nullDoesNotEndALambda() {
    body(
        """
        recorder.record(targets, first -> null); // NotEnded
        game.begin()
            .recordScene(targets, first -> null) // NotEnded
            .recordOverlay(screen, first -> first.nextText().nextCursor().end());
        """);
  }

  @Test
  void frameMustRecordItsLastPass() {
    body(
        """
        game.begin().recordScene(targets, first -> first.nextLighting().end()); // NotEnded
        """);
  }

  @Test
  void conditionThatChangedNoLongerPairsUp() {
    body(
        """
        InLighting lighting = recorder.begin(targets).nextLighting(); // NotEnded
        if (a) {
          lighting.end();
          return;
        }
        a = enabled();
        if (!a) {
          lighting.end();
        }
        """);
  }

  @Test
  void methodThatCountsMayAnswerDifferently() {
    members(
        """
        int calls;
        boolean flip() { return calls++ % 2 == 0; }
        void render(InLighting lighting) {
          if (flip()) lighting.end();
          if (!flip()) lighting.end(); // StaleState
        }
        """);
  }

  @Test
  void openRecorderCannotBegin() {
    List<String> errors =
        body(
            """
        var first = recorder.begin(targets);
        var second = recorder.begin(targets); // AlreadyBegun
        second.nextLighting().end();
        """);
    assertEquals(
        List.of(
            "[AlreadyBegun] recorder is still in Geometry of Scene, which begin() entered at line 1."
                + " Go on to the end before this begin(), or call reset()."),
        errors);
  }

  @Test
  void openRecorderCannotRecordUnderAnotherName() {
    body(
        """
        var same = recorder;
        var lighting = recorder.begin(targets).nextLighting();
        same.record(targets, first -> first.nextLighting().end()); // AlreadyBegun
        lighting.end();
        """);
  }

  @Test
  void recorderIsOpenInsideItsLambda() {
    body(
        """
        recorder.record(targets, first -> {
          recorder.begin(targets); // AlreadyBegun
          return first.nextLighting().end();
        });
        """);
  }

  @Test
  void secondTurnOfALoopCannotBeginAgain() {
    body(
        """
        InGeometry geometry;
        do {
          geometry = recorder.begin(targets); // AlreadyBegun
        } while (enabled());
        geometry.nextLighting().end();
        """);
  }

  @Test
  void recordersInFieldsAndOfFramesAreFollowed() {
    body(
        """
        var frame = game.begin();
        this.game.begin(); // AlreadyBegun
        """);
  }
}
