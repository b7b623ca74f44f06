package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.body;

import org.junit.jupiter.api.Test;

/** Control flow that is right on every path compiles. */
class RightPathsTest {
  @Test
  void loopsOfDraws() {
    body(
        """
        var drawing = recorder.begin(targets).bind(gbuffer);
        for (int mesh : meshes) drawing.draw(mesh);
        for (int i = 0; i < n; i++) drawing = drawing.draw(i);
        outer:
        while (enabled()) {
          do {
            if (a) continue outer;
            if (b) break outer;
            drawing.draw(3);
          } while (enabled());
        }
        drawing.nextLighting().end();
        """);
  }

  @Test
  void wholePassInEachTurn() {
    body(
        """
        InGeometry geometry;
        for (int i = 0; i < n; i++) {
          geometry = recorder.begin(targets);
          geometry.nextLighting().end();
        }
        """);
  }

  @Test
  void passBegunAgainInsideALoop() {
    body(
        """
        var drawing = recorder.begin(targets).bind(gbuffer);
        for (int mesh : meshes) {
          if (mesh > n) {
            drawing.nextLighting().end();
            drawing = recorder.begin(targets).bind(gbuffer);
          }
          drawing.draw(mesh);
        }
        drawing.nextLighting().end();
        """);
  }

  @Test
  void endlessLoopLeavesOnlyByItsBreak() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        while (true) {
          if (enabled()) {
            lighting.end();
            break;
          }
        }
        """);
  }

  @Test
  void eachBranchTakesTheStep() {
    body(
        """
        var geometry = recorder.begin(targets);
        InLighting lighting;
        if (a) {
          lighting = geometry.bind(gbuffer).draw(3).nextLighting();
        } else {
          lighting = b ? geometry.nextLighting() : advance(geometry);
        }
        lighting.end();
        """);
  }

  @Test
  void eachCaseTakesTheStep() {
    body(
        """
        var geometry = recorder.begin(targets);
        var lighting = switch (n) {
          case 0, 1 -> geometry.nextLighting();
          case 2 -> throw new IOException();
          default -> {
            geometry.bind(gbuffer).draw(3);
            yield geometry.nextLighting();
          }
        };
        switch (quality) {
          case HIGH:
            lighting.bind(light).draw(3);
          case LOW:
            lighting.end();
        }
        """);
  }

  @Test
  void sameConditionPairsABeginWithItsEnd() {
    body(
        """
        InLighting lighting = null;
        if (a && n > 0) lighting = recorder.begin(targets).nextLighting();
        work();
        if (a && !(n <= 0)) lighting.end();
        if (enabled()) lighting = recorder.begin(targets).nextLighting();
        if (enabled()) lighting.end();
        """);
  }

  @Test
  void testsOfAllConstantsOfAnEnumLeaveNoOtherPath() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        if (quality == Quality.LOW) lighting.end();
        if (quality == Quality.HIGH) lighting.bind(light).draw(3).end();
        """);
  }

  @Test
  void passBegunOnDemand() {
    body(
        """
        DrawingGeometry drawing = null;
        for (int mesh : meshes) {
          if (drawing == null) drawing = recorder.begin(targets).bind(gbuffer);
          drawing.draw(mesh);
        }
        if (drawing != null) drawing.nextLighting().end();
        """);
  }

  @Test
  void flagSaysWhetherThePassIsOpen() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        boolean ended = false;
        for (int mesh : meshes) {
          if (!ended && mesh > n) {
            lighting.end();
            ended = true;
          }
        }
        if (!ended) lighting.end();
        """);
  }

  @Test
  void stepsOnTheFirstAndLastTurn() {
    body(
        """
        InGeometry geometry = null;
        for (int i = 0; i < n; i++) {
          if (i == 0) {
            geometry = recorder.begin(targets);
            continue;
          }
          geometry.bind(gbuffer).draw(i);
          if (i == n - 1) geometry.nextLighting().end();
        }
        """);
  }

  @Test
  void finallyEndsOnEveryExit() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        try (var reader = new java.io.StringReader("")) {
          if (a) return;
          load();
          borrow(lighting.bind(light));
        } catch (IOException | IllegalStateException e) {
          work();
        } finally {
          lighting.end();
        }
        """);
  }

  @Test
  void handlerResetsAndStartsAgain() {
    body(
        """
        try {
          var geometry = recorder.begin(targets);
          load();
          geometry.nextLighting().end();
        } catch (IOException e) {
          recorder.reset();
          recorder.begin(targets).nextLighting().end();
        }
        """);
  }

  @Test
  void exceptionIsNoNormalPath() {
    body(
        """
        var geometry = recorder.begin(targets);
        if (a) throw new IOException();
        if (b) {
          System.exit(1);
          return;
        }
        try {
          work();
          geometry.nextLighting().end();
        } catch (RuntimeException e) {
          e.printStackTrace();
        }
        """);
  }

  @Test
  void thrownExceptionReachesItsHandlerBeforeTheFinally() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        try {
          if (a) {
            lighting.end();
            throw new IOException();
          }
        } catch (IOException e) {
          lighting = recorder.begin(targets).nextLighting();
        } finally {
          lighting.end();
        }
        """);
  }

  @Test
  void otherStatementsKeepTheState() {
    body(
        """
        var geometry = recorder.begin(targets);
        synchronized (this) {
          assert n > 0;
          block: {
            if (a) break block;
            geometry.lineWidth(new int[] {1, 2}[n++] + (int) 1.5);
          }
        }
        record Local(int size) {}
        geometry.nextLighting().end();
        """);
  }

  @Test
  void twoRecordersAreIndependent() {
    body(
        """
        var geometry = recorder.begin(targets);
        var panels = overlay.begin(screen);
        var lighting = geometry.nextLighting();
        panels.nextText().execute(text).nextCursor().end();
        lighting.end();
        """);
  }

  @Test
  void frameInSteps() {
    body(
        """
        var rest = game.begin().recordScene(targets, first -> advance(first).end());
        work();
        rest.recordOverlay(screen, first -> first.nextText().nextCursor().end());
        game.begin();
        game.reset();
        """);
  }
}
