package dev.passwright.integration.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.passwright.integration.support.Javac;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/**
 * Compiles a piece of a renderer. A line that ends in {@code // Tag} must get that error, and javac
 * must say nothing else. An error of javac's own goes by its code, as in {@code // cant.resolve}.
 */
final class Cases {
  private static final Pattern MARK = Pattern.compile("// ([\\w.]+)$");
  private static final Pattern TAG = Pattern.compile("^\\[(\\w+)]");

  // It is put on one line, so that a case's first line is line 1.
  private static final String HEAD =
      """
      package dev.passwright.integration.flow;
      import dev.passwright.integration.flow.SceneRecorder.*;
      import dev.passwright.runtime.*;
      import java.io.IOException;
      import java.util.*;
      import java.util.function.*;
      abstract class Renderer {
        enum Quality { LOW, HIGH }
        SceneTargets targets;
        Pipeline<Scene.Geometry> gbuffer;
        Pipeline<Scene.Lighting> light;
        OverlayRecorder overlay;
        OverlayTargets screen;
        Secondary<Overlay.Text> text;
        PickingRecorder picking;
        PickingTargets ids;
        Secondary<Picking.Handles> handles;
        GameRecorder game;
        ShowRecorder show;
        ShowRecorder later;
        ShowTargets images;
        Pipeline<Show.World> world;
        List<Integer> meshes;
        abstract boolean enabled();
        abstract void work();
        abstract void load() throws IOException;
        abstract void borrow(DrawCommands<?> commands);
        abstract InLighting advance(InGeometry geometry);
      """
          .replace('\n', ' ');

  private Cases() {}

  /** Checks the statements of a method, and returns the errors. */
  static List<String> body(String statements) {
    return members(method(statements));
  }

  static List<String> members(String members) {
    return check(new Javac(), source(members));
  }

  static String method(String statements) {
    return "void render(SceneRecorder recorder, boolean a, boolean b, int n, Quality quality)"
        + " throws IOException { "
        + statements
        + "}\n";
  }

  static String source(String members) {
    return HEAD + members + "}\n";
  }

  static List<String> check(Javac javac, String source) {
    Javac.Result result = javac.compile(source);
    List<String> marked = marked(source);
    assertEquals(marked, found(result), () -> result.diagnostics().toString());
    assertEquals(marked.isEmpty(), result.succeeded());
    return result.errors();
  }

  static List<String> marked(String source) {
    List<String> marks = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        marks.add((i + 1) + " " + mark.group(1));
      }
    }
    return marks.stream().sorted().toList();
  }

  /** Each diagnostic as its line and its tag, but for javac's note that it shortened one. */
  static List<String> found(Javac.Result result) {
    return result.diagnostics().stream()
        .filter(d -> !d.getCode().equals("compiler.note.compressed.diags"))
        .map(d -> d.getLineNumber() + " " + tag(d))
        .sorted()
        .toList();
  }

  private static String tag(Diagnostic<?> diagnostic) {
    Matcher tag = TAG.matcher(diagnostic.getMessage(Locale.ROOT));
    return tag.find()
        ? tag.group(1)
        : diagnostic.getCode().replaceFirst("^compiler\\.err\\.(\\w+(\\.\\w+)?).*", "$1");
  }
}
