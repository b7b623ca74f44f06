package dev.passwright.processor.flow;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import dev.passwright.processor.flow.Value.Phase;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Divides paths by a condition, leaving out the ways that what is known rules out. */
final class Conditions {
  record Split(Paths whenTrue, Paths whenFalse) {
    Split not() {
      return new Split(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }

    Split notIf(boolean negate) {
      return negate ? not() : this;
    }
  }

  private final Analysis analysis;
  private final Walk walk;

  Conditions(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  Split split(ExpressionTree condition) {
    return split(condition, false);
  }

  private Split split(ExpressionTree tree, boolean ofLoop) {
    ExpressionTree condition = Code.bare(tree);
    String constant = analysis.facts.constant(condition);
    if (constant != null) {
      return new Split(walk.paths(), Paths.NONE).notIf(!constant.equals(Fact.TRUE));
    }
    return switch (condition.getKind()) {
      case LOGICAL_COMPLEMENT -> split(((UnaryTree) condition).getExpression(), ofLoop).not();
      case CONDITIONAL_AND, CONDITIONAL_OR -> shortCircuit((BinaryTree) condition, ofLoop);
      default -> simple(condition, ofLoop);
    };
  }

  Split splitLoop(ExpressionTree condition) {
    return split(condition, true);
  }

  // a || b is !(!a && !b).
  private Split shortCircuit(BinaryTree tree, boolean ofLoop) {
    boolean or = tree.getKind() == Kind.CONDITIONAL_OR;
    Split left = split(tree.getLeftOperand(), ofLoop).notIf(or);
    walk.resume(left.whenTrue());
    Split right = split(tree.getRightOperand(), ofLoop).notIf(or);
    return new Split(right.whenTrue(), left.whenFalse().or(right.whenFalse())).notIf(or);
  }

  private Split simple(ExpressionTree condition, boolean ofLoop) {
    Element nullable = comparedWithNull(condition);
    if (nullable == null) {
      walk.scope(() -> analysis.expressions.evaluate(condition));
      ExpressionTree tested =
          condition instanceof AssignmentTree flag ? flag.getVariable() : condition;
      return by(analysis.facts.test(tested, ofLoop), walk.paths());
    }
    Paths all = walk.paths();
    Split unknown =
        by(
            new Facts.Test(new Fact(Fact.Subject.of(nullable), Fact.NULL), true),
            all.filter(world -> world.at(nullable).phase() == Phase.UNKNOWN));
    Paths known = all.filter(world -> world.at(nullable).phase() != Phase.UNKNOWN);
    return new Split(
            unknown.whenTrue().or(known.filter(w -> w.at(nullable).phase() == Phase.NULL)),
            unknown.whenFalse().or(known.filter(w -> w.at(nullable).phase() != Phase.NULL)))
        .notIf(condition.getKind() == Kind.NOT_EQUAL_TO);
  }

  private @Nullable Element comparedWithNull(ExpressionTree condition) {
    if (condition.getKind() != Kind.EQUAL_TO && condition.getKind() != Kind.NOT_EQUAL_TO) {
      return null;
    }
    ExpressionTree left = ((BinaryTree) condition).getLeftOperand();
    ExpressionTree right = ((BinaryTree) condition).getRightOperand();
    if (left.getKind() == Kind.NULL_LITERAL) {
      return analysis.code.local(right);
    }
    return right.getKind() == Kind.NULL_LITERAL ? analysis.code.local(left) : null;
  }

  static Split by(Facts.@Nullable Test test, Paths paths) {
    return test == null
        ? new Split(paths, paths)
        : new Split(where(paths, test, true), where(paths, test, false)).notIf(!test.holds());
  }

  private static Paths where(Paths paths, Facts.Test test, boolean holds) {
    return paths
        .filter(world -> !Boolean.valueOf(!holds).equals(test.truth(world)))
        .map(world -> test.truth(world) == null ? world.assume(test.fact(), holds) : world);
  }

  /**
   * Walks a {@code choice} that depends on {@code condition}. Turns are not counted, so after a
   * step on only some of them, no state is certain.
   */
  void choosing(ExpressionTree condition, Tree choice, Runnable part) {
    if (analysis.facts.picksTurns(condition)
        && Code.within(choice).anyMatch(tree -> analysis.code.step(tree) != Marks.Step.NONE)) {
      walk.jumpsOf(part)
          .forEach(
              (jump, taken) ->
                  walk.send(jump, jump.kind() == Kind.CONTINUE ? taken.map(World::doubt) : taken));
      walk.update(World::doubt);
    } else {
      part.run();
    }
  }
}
