package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.body;
import static dev.passwright.integration.flow.Cases.members;

import org.junit.jupiter.api.Test;

/** Where other code has a state, the plugin cannot know, and is silent. */
class SharedStatesTest {
  @Test
  void helperBorrowsCommands() {
    members(
        """
        <X> DrawCommands<X> drawAll(Commands<X> commands, Pipeline<X> pipeline) {
          return commands.bind(pipeline).draw(3);
        }
        <S extends DrawCommands<?>> S same(S commands) { return commands; }
        void render(SceneRecorder recorder) {
          var geometry = recorder.begin(targets);
          drawAll(geometry, gbuffer).draw(3);
          same(geometry.bind(gbuffer)).nextLighting().end();
        }
        """);
  }

  @Test
  void helpersTakeOneStateAndReturnTheNext() {
    members(
        """
        InGeometry start(SceneRecorder recorder) { return recorder.begin(targets); }
        InLighting middle(InGeometry geometry) { return geometry.bind(gbuffer).nextLighting(); }
        Ended finish(InLighting lighting) { return lighting.end(); }
        void render(SceneRecorder recorder) {
          finish(middle(start(recorder)));
          finish(middle(recorder.begin(targets)));
          recorder.record(targets, first -> finish(middle(first)));
        }
        """);
  }

  @Test
  void helperMayOrMayNotAdvance() {
    members(
        """
        abstract void drawAll(InGeometry geometry);
        void render(SceneRecorder recorder) {
          var geometry = recorder.begin(targets);
          drawAll(geometry);
          geometry.nextLighting().end();
          drawAll(recorder.begin(targets));
        }
        """);
  }

  @Test
  void statesKeptInFields() {
    members(
        """
        SceneRecorder recorder;
        InGeometry geometry;
        InLighting lighting;
        void open() { geometry = recorder.begin(targets); }
        void step() { this.lighting = this.geometry.nextLighting(); }
        void again() {
          lighting.end();
          open();
          step();
          lighting.end();
        }
        """);
  }

  @Test
  void statesStoredElsewhere() {
    body(
        """
        record Holder(InGeometry geometry) {}
        InGeometry[] array = {recorder.begin(targets)};
        array[0].nextLighting().end();
        array[0] = recorder.begin(targets);
        array[0].nextLighting().end();
        new Holder(recorder.begin(targets)).geometry().nextLighting().end();
        List.of(recorder.begin(targets)).get(0).nextLighting().end();
        """);
  }

  @Test
  void lambdasDrawAndAdvance() {
    body(
        """
        var drawing = recorder.begin(targets).bind(gbuffer);
        meshes.forEach(mesh -> drawing.draw(mesh));
        Supplier<InLighting> later = () -> drawing.nextLighting();
        drawing.draw(3);
        var lighting = later.get();
        Runnable finish = lighting::end;
        lighting.bind(light).draw(3);
        finish.run();
        """);
  }

  @Test
  void lambdaThatRunsLaterMayBeginTheRecorder() {
    body(
        """
        var geometry = recorder.begin(targets);
        Runnable again = () -> recorder.begin(targets).nextLighting().end();
        geometry.nextLighting().end();
        again.run();
        """);
  }

  @Test
  void resourceEndsThePass() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        interface Scope extends AutoCloseable { void close(); }
        try (Scope scope = () -> lighting.end()) {
          lighting.bind(light).draw(3);
        }
        """);
  }

  @Test
  void anonymousClassEndsThePass() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        new Object() { void finish() { lighting.end(); } }.finish();
        """);
  }

  @Test
  void patternVariableEndsThePass() {
    body(
        """
        var lighting = recorder.begin(targets).nextLighting();
        if (lighting instanceof DrawingLighting drawing) drawing.end();
        """);
  }

  @Test
  void variableIsReassigned() {
    body(
        """
        var geometry = recorder.begin(targets);
        var lighting = geometry.nextLighting();
        lighting.end();
        geometry = recorder.begin(targets);
        lighting = advance(geometry);
        lighting.end();
        """);
  }

  @Test
  void helperResetsOrThrows() {
    members(
        """
        final SceneRecorder recorder = null;
        void giveUp(int tries) { if (tries > 0) giveUp(tries - 1); else forget(); }
        void forget() { recorder.reset(); }
        void refuse() { throw new IllegalStateException(); }
        void render(boolean a, boolean b) {
          var lighting = recorder.begin(targets).nextLighting();
          if (a) giveUp(1);
          else if (b) refuse();
          else lighting.end();
        }
        """);
  }

  @Test
  void recorderIsHandedOn() {
    members(
        """
        abstract void abandon(SceneRecorder recorder);
        void render(SceneRecorder recorder, SceneRecorder[] all) {
          var geometry = recorder.begin(targets);
          abandon(recorder);
          geometry = all[0].begin(targets);
          all[0].reset();
        }
        """);
  }

  @Test
  void staleStateIsStillAnObject() {
    body(
        """
        var geometry = recorder.begin(targets);
        geometry.nextLighting().end();
        System.out.println(geometry + geometry.toString() + Objects.hashCode(geometry));
        """);
  }
}
