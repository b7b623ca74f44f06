package dev.passwright.processor.flow;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Words the plugin's errors, and prints one for each place however many paths reach it. */
final class Findings {
  private record Finding(Tree place, String tag, String message) {}

  private final Code code;
  private final Map<Tree, Finding> findings = new LinkedHashMap<>();

  Findings(Code code) {
    this.code = code;
  }

  void stale(Tree use, ExpressionTree state, MemberSelectTree step) {
    Marks.Step kind = Marks.step(code.element(step));
    String left = kind == Marks.Step.RESET ? "it" : where(code.type(step.getExpression()));
    String fix =
        kind == Marks.Step.NEXT
            ? "Use the state that " + call(step) + " returns, or move this before it."
            : "Move this before " + call(step) + ", or use the state that a new begin() returns.";
    String problem =
        name(state, "This state")
            + " is used after "
            + call(step)
            + " left "
            + left
            + at(step, use);
    findings.putIfAbsent(use, new Finding(use, "StaleState", problem + ". " + fix));
  }

  void alreadyBegun(MemberSelectTree begin, MemberSelectTree step) {
    String problem =
        name(begin.getExpression(), "This recorder")
            + " is still in "
            + where(entered(step))
            + ", which "
            + call(step)
            + " entered"
            + at(step, begin);
    String fix = "Go on to the end before this " + call(begin) + ", or call reset().";
    findings.putIfAbsent(begin, new Finding(begin, "AlreadyBegun", problem + ". " + fix));
  }

  void notEnded(MemberSelectTree step, long exit) {
    Finding earlier = findings.get(step);
    // In a loop, a pass that is never ended is also begun twice. This is the cause.
    if (earlier == null || !earlier.tag().equals("NotEnded")) {
      String problem =
          call(step)
              + " enters "
              + where(entered(step))
              + ", which is still open where the code returns at line "
              + code.line(exit);
      String fix = "Go on to the end on every path, or return, store or hand on the state.";
      findings.put(step, new Finding(step, "NotEnded", problem + ". " + fix));
    }
  }

  void print() {
    findings.values().stream()
        .filter(finding -> !isSuppressed(finding))
        .sorted(Comparator.comparingLong(finding -> code.end(finding.place())))
        .forEach(
            finding ->
                code.trees()
                    .printMessage(
                        Diagnostic.Kind.ERROR,
                        "[" + finding.tag() + "] " + finding.message(),
                        finding.place(),
                        code.unit()));
  }

  private boolean isSuppressed(Finding finding) {
    for (Tree tree : TreePath.getPath(code.unit(), finding.place())) {
      boolean declares =
          tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree;
      Element element = declares ? code.element(tree) : null;
      SuppressWarnings mark =
          element == null ? null : element.getAnnotation(SuppressWarnings.class);
      List<String> keys = mark == null ? List.of() : List.of(mark.value());
      if (keys.contains("passwright") || keys.contains("passwright:" + finding.tag())) {
        return true;
      }
    }
    return false;
  }

  private String at(MemberSelectTree step, Tree place) {
    boolean goesRound = code.end(place) <= code.end(step) && !isInside(step, place);
    return " at line "
        + code.line(code.end(step))
        + (goesRound ? ", on an earlier turn of the loop" : "");
  }

  /** Whether {@code step} is in the arguments of the call at {@code place}, so runs before it. */
  private boolean isInside(Tree step, Tree place) {
    Tree call = TreePath.getPath(code.unit(), place).getParentPath().getLeaf();
    return !step.equals(place) && Code.within(call).anyMatch(step::equals);
  }

  private String name(ExpressionTree tree, String otherwise) {
    Element variable = code.variable(tree);
    return variable == null ? otherwise : variable.getSimpleName().toString();
  }

  private static String call(MemberSelectTree step) {
    return step.getIdentifier() + "()";
  }

  /** The state that a step returns or, for {@code record}, gives to its lambda. */
  private @Nullable TypeMirror entered(MemberSelectTree step) {
    if (!(code.element(step) instanceof ExecutableElement method)) {
      return null;
    }
    return Marks.step(method) == Marks.Step.WHOLE ? firstState(method) : method.getReturnType();
  }

  private static @Nullable TypeMirror firstState(ExecutableElement record) {
    return record.getEnclosingElement().getEnclosedElements().stream()
        .filter(member -> Marks.step(member) == Marks.Step.BEGIN)
        .map(begin -> ((ExecutableElement) begin).getReturnType())
        .findFirst()
        .orElse(null);
  }

  /** A state in the user's names: {@code DeferredRecorder.InLighting} is "Lighting of Deferred". */
  private static String where(@Nullable TypeMirror state) {
    Element type = Marks.declaration(state);
    if (type == null) {
      return "its state";
    }
    String name = type.getSimpleName().toString();
    String owner = type.getEnclosingElement().getSimpleName().toString();
    String part =
        name.startsWith("Before")
            ? name.replaceFirst("Before", "the step before ")
            : name.replaceFirst("^(In|Drawing)", "");
    return part + " of " + owner.replaceFirst("Recorder$", "");
  }
}
