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
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Words the plugin's errors, and prints one for each place however many paths reach it. */
final class Findings {
  private record Finding(Tree place, String tag, String message) {}

  private final Code code;
  private final Map<Tree, Finding> findings = new LinkedHashMap<>();
  private final Tree member;
  private @Nullable TreePath memberPath;

  Findings(Code code, Tree member) {
    this.code = code;
    this.member = member;
  }

  void stale(Tree use, ExpressionTree state, Move left) {
    String step = call(left.call());
    Marks.Step kind = Marks.step(code.element(left.call()));
    String fix =
        kind == Marks.Step.NEXT || kind == Marks.Step.MOVE
            ? "Use the state that " + step + " returns, or move this before it."
            : "Move this before " + step + ", or use the state that a new begin() returns.";
    String problem =
        name(state, "This state")
            + " is used after "
            + step
            + " left "
            + where(left)
            + at(left.call(), use);
    findings.putIfAbsent(use, new Finding(use, "StaleState", problem + ". " + fix));
  }

  void alreadyBegun(ExpressionTree recorder, MemberSelectTree begin, Move entered) {
    String problem =
        name(recorder, "This recorder")
            + " is still in "
            + where(entered)
            + ", which "
            + call(entered.call())
            + " entered"
            + at(entered.call(), begin);
    String fix = "Go on to the end before this " + call(begin) + ", or call reset().";
    findings.putIfAbsent(begin, new Finding(begin, "AlreadyBegun", problem + ". " + fix));
  }

  void notEnded(Move entered, long exit) {
    MemberSelectTree step = entered.call();
    Finding earlier = findings.get(step);
    // In a loop, a pass that is never ended is also begun twice. This is the cause.
    if (earlier == null || !earlier.tag().equals("NotEnded")) {
      String problem =
          call(step)
              + " enters "
              + where(entered)
              + ", which is still open where the code returns at line "
              + code.line(exit);
      String fix =
          "Go on to the end on every path, or return, store or hand on the state. To give up, as"
              + " after a failed acquire, call the recorder's reset().";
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
    for (Tree tree : pathTo(finding.place())) {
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
    Tree call = pathTo(place).getParentPath().getLeaf();
    return !step.equals(place) && Code.within(call).anyMatch(step::equals);
  }

  // Finding a path scans from the top, so the whole file is scanned once for all the findings.
  private TreePath pathTo(Tree place) {
    if (memberPath == null) {
      memberPath = TreePath.getPath(code.unit(), member);
    }
    return TreePath.getPath(memberPath, place);
  }

  private String name(ExpressionTree tree, String otherwise) {
    Element variable = code.variable(tree);
    return variable == null ? otherwise : variable.getSimpleName().toString();
  }

  private static String call(MemberSelectTree step) {
    return step.getIdentifier() + "()";
  }

  /** A state in the user's names: {@code DeferredRecorder.InLighting} is "Lighting of Deferred". */
  private static String where(Move move) {
    Element type = move.state();
    if (type == null) {
      return "it";
    }
    String name = type.getSimpleName().toString();
    String owner = Marks.owner(type).getSimpleName().toString();
    String part =
        name.replaceFirst("^Before", "the state before ")
            .replaceFirst("^EndOf", "the state behind the steps of ")
            .replaceFirst("^AtEnd$", "the last state")
            .replaceFirst("^(In|Drawing)", "");
    return part + " of " + owner.replaceFirst("Recorder$", "");
  }
}
