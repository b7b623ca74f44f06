package dev.passwright.processor.flow;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Follows the paths through {@code switch} statements and expressions. */
final class Switches {
  private final Analysis analysis;
  private final Walk walk;
  private final Deque<Tree> results = new ArrayDeque<>();

  Switches(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  void statement(SwitchTree tree) {
    walk.landing(
        new Walk.Jump(Kind.BREAK, null)::equals,
        () -> {
          Paths unmatched = cases(tree.getExpression(), tree.getCases(), Kind.BREAK);
          if (!isExhaustive(tree)) {
            walk.resume(walk.paths().or(unmatched));
          }
        });
  }

  void expression(SwitchExpressionTree tree) {
    results.push(tree);
    walk.landing(
        jump -> jump.kind() == Kind.YIELD,
        () -> walk.scope(() -> cases(tree.getExpression(), tree.getCases(), Kind.YIELD)));
    results.pop();
  }

  /** Yields {@code value} from the innermost switch expression. */
  void produce(ExpressionTree value) {
    // Broken code may have a yield with no switch around it.
    if (!results.isEmpty()) {
      analysis.expressions.evaluateInto(value, results.element());
    }
    walk.jump(Kind.YIELD, null);
  }

  /** Walks the cases, and returns the paths that no constant matches. */
  private Paths cases(ExpressionTree selector, List<? extends CaseTree> cases, Kind afterArrow) {
    analysis.expressions.giveAway(selector);
    Paths unmatched = walk.paths();
    Map<CaseTree, Paths> matched = new HashMap<>();
    for (CaseTree branch : cases) {
      for (ExpressionTree label : branch.getExpressions()) {
        Conditions.Split split = Conditions.by(analysis.facts.test(selector, label), unmatched);
        matched.merge(branch, split.whenTrue(), Paths::or);
        unmatched = split.whenFalse();
      }
    }
    Paths fallen = Paths.NONE;
    for (CaseTree branch : cases) {
      Paths entering = matched.getOrDefault(branch, Paths.NONE);
      if (isOpenEnded(branch)) {
        walk.resume(unmatched);
        unmatched = unmatched.or(match(branch));
        entering = entering.or(walk.paths());
      }
      fallen = walk.from(fallen.or(entering), () -> body(branch, afterArrow));
    }
    return unmatched;
  }

  /** Walks the paths that enter a case, and returns those that its guard turns away. */
  private Paths match(CaseTree branch) {
    Paths refused = Paths.NONE;
    // Java 17's API has no patterns or guards, so they are known as the parts that are left over.
    for (Tree part : Code.children(branch)) {
      if (part instanceof StatementTree
          || part.equals(branch.getBody())
          || branch.getExpressions().contains(part)) {
        continue;
      }
      if (part instanceof ExpressionTree guard) {
        Conditions.Split split = analysis.conditions.split(guard);
        walk.resume(split.whenTrue());
        refused = split.whenFalse();
      } else {
        analysis.statements.other(part);
      }
    }
    return refused;
  }

  private void body(CaseTree branch, Kind afterArrow) {
    if (branch.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      branch.getStatements().forEach(analysis.statements::run);
    } else if (branch.getBody() instanceof ExpressionTree value && afterArrow == Kind.YIELD) {
      produce(value);
    } else {
      analysis.statements.run(branch.getBody());
      walk.jump(afterArrow, null);
    }
  }

  /** A default, a pattern, or a {@code case null}, which may also be the default. */
  private static boolean isOpenEnded(CaseTree branch) {
    return branch.getExpressions().isEmpty()
        || branch.getExpressions().get(0).getKind() == Kind.NULL_LITERAL;
  }

  private boolean isExhaustive(SwitchTree tree) {
    if (tree.getCases().stream().anyMatch(Switches::isOpenEnded)) {
      return true;
    }
    Element type = Marks.declaration(analysis.code.type(tree.getExpression()));
    if (type == null || type.getKind() != ElementKind.ENUM) {
      return type != null && type.getKind() == ElementKind.INTERFACE;
    }
    return type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .count()
        == tree.getCases().stream().mapToLong(branch -> branch.getExpressions().size()).sum();
  }
}
