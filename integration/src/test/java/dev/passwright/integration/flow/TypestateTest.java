package dev.passwright.integration.flow;

import dev.passwright.integration.support.Javac;
import org.junit.jupiter.api.Test;

/** What the generated types refuse with the plugin off, each beside a control that compiles. */
class TypestateTest {
  private static final String NO_SUCH_METHOD = "cant.resolve";
  private static final String WRONG_TYPE = "prob.found";

  @Test
  void endBeforeLastSubpassDoesNotCompile() {
    refuses("recorder.begin(targets)#.end();", ".nextLighting()", "", NO_SUCH_METHOD);
  }

  @Test
  void skippingASubpassDoesNotCompile() {
    refuses("overlay.begin(screen)#.nextCursor().end();", ".nextText()", "", NO_SUCH_METHOD);
  }

  @Test
  void repeatingASubpassDoesNotCompile() {
    refuses(
        "recorder.begin(targets).nextLighting()#.end();", "", ".nextLighting()", NO_SUCH_METHOD);
  }

  @Test
  void drawBeforeThePassDoesNotCompile() {
    refuses("recorder#.draw(3);", ".begin(targets).bind(gbuffer)", "", NO_SUCH_METHOD);
  }

  @Test
  void drawAfterThePassDoesNotCompile() {
    refuses(
        "recorder.begin(targets).nextLighting().bind(light)#.draw(3);",
        "",
        ".end()",
        NO_SUCH_METHOD);
  }

  @Test
  void drawBeforeABindDoesNotCompile() {
    refuses("recorder.begin(targets)#.draw(3);", ".bind(gbuffer)", "", NO_SUCH_METHOD);
  }

  @Test
  void lendingBeforeABindDoesNotCompile() {
    refuses("borrow(recorder.begin(targets)#);", ".bind(gbuffer)", "", WRONG_TYPE);
  }

  @Test
  void drawInTheNextSubpassWithoutANewBindDoesNotCompile() {
    refuses(
        "recorder.begin(targets).bind(gbuffer).nextLighting()#.draw(3);",
        ".bind(light)",
        "",
        NO_SUCH_METHOD);
  }

  @Test
  void pipelineOfAnotherSubpassDoesNotCompile() {
    refuses("recorder.begin(targets).bind(#);", "gbuffer", "light", WRONG_TYPE);
  }

  @Test
  void pipelineOfAnotherPassDoesNotCompile() {
    refuses("#.bind(gbuffer);", "recorder.begin(targets)", "overlay.begin(screen)", WRONG_TYPE);
  }

  @Test
  void targetsOfAnotherPassDoNotCompile() {
    refuses("recorder.begin(#);", "targets", "screen", WRONG_TYPE);
  }

  @Test
  void recordLambdaThatDoesNotEndDoesNotCompile() {
    refuses("recorder.record(targets, first -> first.nextLighting()#);", ".end()", "", WRONG_TYPE);
  }

  @Test
  void recordLambdaThatEndsAnotherPassDoesNotCompile() {
    refuses(
        "recorder.record(targets, first -> #.end());",
        "first.nextLighting()",
        "overlay.begin(screen).nextText().nextCursor()",
        WRONG_TYPE);
  }

  @Test
  void borrowerThatAdvancesDoesNotCompile() {
    refuses(
        "# lent = recorder.begin(targets).bind(gbuffer); lent.nextLighting();",
        "DrawingGeometry",
        "DrawCommands<Scene.Geometry>",
        NO_SUCH_METHOD);
  }

  @Test
  void inlineCommandInASecondarySubpassDoesNotCompile() {
    refuses("overlay.begin(screen).nextText().#;", "execute(text)", "lineWidth(1)", NO_SUCH_METHOD);
  }

  @Test
  void executeInAnInlineSubpassDoesNotCompile() {
    refuses("overlay.begin(screen)#.execute(text);", ".nextText()", "", NO_SUCH_METHOD);
  }

  @Test
  void leavingOutARunTimeFormatDoesNotCompile() {
    refuses("OverlayRenderPass.on(null)#.create();", ".screenFormat(n)", "", NO_SUCH_METHOD);
  }

  @Test
  void leavingOutARunTimeSampleCountDoesNotCompile() {
    refuses("PickingRenderPass.on(null)#.create();", ".samples(n)", "", NO_SUCH_METHOD);
  }

  @Test
  void secondaryOfAnotherSubpassDoesNotCompile() {
    refuses("overlay.begin(screen).nextText().execute(#);", "text", "handles", WRONG_TYPE);
    refuses(
        "Secondary<Overlay.#> other = null; overlay.begin(screen).nextText().execute(other);",
        "Text",
        "Cursor",
        WRONG_TYPE);
  }

  @Test
  void pipelineOfAnotherSubpassInASecondaryDoesNotCompile() {
    refuses(
        "Pipeline<Overlay.#> p = null; text.record(screen, commands -> commands.bind(p));",
        "Text",
        "Cursor",
        WRONG_TYPE);
  }

  @Test
  void floatClearOfAnIntegerAttachmentDoesNotCompile() {
    refuses("picking.idsClear(#);", "1", "1f", WRONG_TYPE);
    refuses("picking.begin(ids).clearIds(#);", "1", "1f", WRONG_TYPE);
  }

  @Test
  void barrierInASubpassThatDoesNotDependOnItselfDoesNotCompile() {
    refuses("recorder.begin(targets)#.bind(gbuffer);", "", ".barrier()", NO_SUCH_METHOD);
  }

  @Test
  void passesOfAFrameOutOfOrderDoNotCompile() {
    String scene = ".recordScene(targets, first -> first.nextLighting().end())";
    String overlay = ".recordOverlay(screen, first -> first.nextText().nextCursor().end())";
    refuses("game.begin()#;", scene + overlay, overlay + scene, NO_SUCH_METHOD);
  }

  /** The statement compiles with {@code right} for its {@code #}, and not with {@code wrong}. */
  private static void refuses(String statement, String right, String wrong, String error) {
    check(statement.replace("#", right) + "\n");
    check(statement.replace("#", wrong) + " // " + error + "\n");
  }

  private static void check(String statement) {
    Cases.check(
        new Javac().options("-Apasswright.flow=off"), Cases.source(Cases.method(statement)));
  }
}
