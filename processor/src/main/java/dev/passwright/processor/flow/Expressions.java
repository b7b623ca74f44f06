package dev.passwright.processor.flow;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.passwright.processor.flow.Value.Phase;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Follows states through expressions. An expression's value is put in the slot of its tree. */
final class Expressions {
  private final Analysis analysis;
  private final Walk walk;

  Expressions(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  void evaluate(ExpressionTree tree) {
    if (walk.paths().isEmpty()) {
      return;
    }
    walk.declare(tree);
    switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> read(tree);
      case NULL_LITERAL -> walk.update(world -> world.put(Value.of(tree, Phase.NULL)));
      case PARENTHESIZED -> evaluateInto(((ParenthesizedTree) tree).getExpression(), tree);
      case TYPE_CAST -> evaluateInto(((TypeCastTree) tree).getExpression(), tree);
      case ASSIGNMENT -> assignment((AssignmentTree) tree);
      case CONDITIONAL_EXPRESSION ->
          analysis.conditions.choosing(
              ((ConditionalExpressionTree) tree).getCondition(),
              tree,
              () -> choose((ConditionalExpressionTree) tree));
      case CONDITIONAL_AND, CONDITIONAL_OR -> {
        Conditions.Split split = analysis.conditions.split(tree);
        walk.resume(split.whenTrue().or(split.whenFalse()));
      }
      case SWITCH_EXPRESSION ->
          analysis.conditions.choosing(
              ((SwitchExpressionTree) tree).getExpression(),
              tree,
              () -> analysis.switches.expression((SwitchExpressionTree) tree));
      case METHOD_INVOCATION -> walk.scope(() -> analysis.calls.call((MethodInvocationTree) tree));
      case NEW_CLASS -> analysis.calls.construct((NewClassTree) tree);
      case MEMBER_REFERENCE -> analysis.calls.refer((MemberReferenceTree) tree);
      case LAMBDA_EXPRESSION -> analysis.lambda((LambdaExpressionTree) tree, null);
      default -> operator(tree);
    }
  }

  void evaluateInto(ExpressionTree tree, Tree slot) {
    walk.scope(
        () -> {
          evaluate(tree);
          walk.update(world -> world.copy(tree, slot));
        });
  }

  /** Evaluates something that goes where it cannot be followed. */
  void giveAway(ExpressionTree tree) {
    evaluate(tree);
    walk.update(world -> world.share(tree));
  }

  /** Evaluates the result of a method or lambda. */
  void giveBack(ExpressionTree tree) {
    giveAway(tree);
    analysis.calls.requireCurrent(tree, tree);
  }

  /** A local class is checked by itself, and may do anything with the variables that it sees. */
  void capture(ClassTree type) {
    Code.within(type)
        .filter(IdentifierTree.class::isInstance)
        .map(analysis.code::element)
        .filter(variable -> variable != null && Marks.isFollowed(variable.asType()))
        .forEach(variable -> walk.update(world -> world.share(variable)));
  }

  private void read(ExpressionTree tree) {
    Element variable = analysis.code.variable(tree);
    if (variable == null) {
      analysis.statements.other(tree);
    } else if (variable.getKind().isField()) {
      // Any call may put another state in a field, so only recorders are followed there.
      if (Marks.isRecorder(variable.asType())) {
        walk.update(world -> world.alias(variable, tree));
      }
    } else if (Marks.isFollowed(variable.asType())) {
      walk.update(world -> world.alias(variable, tree));
    } else {
      walk.update(world -> world.copy(variable, tree));
    }
  }

  private void choose(ConditionalExpressionTree tree) {
    Conditions.Split split = analysis.conditions.split(tree.getCondition());
    Paths first = walk.from(split.whenTrue(), () -> evaluateInto(tree.getTrueExpression(), tree));
    Paths other = walk.from(split.whenFalse(), () -> evaluateInto(tree.getFalseExpression(), tree));
    walk.resume(first.or(other));
  }

  private void operator(ExpressionTree tree) {
    analysis.statements.other(tree);
    ExpressionTree stepped = Facts.stepped(tree);
    if (stepped != null) {
      changed(stepped);
    }
  }

  private void assignment(AssignmentTree tree) {
    ExpressionTree value = tree.getExpression();
    Element variable = analysis.code.variable(tree.getVariable());
    if (variable == null) {
      evaluate(tree.getVariable());
      giveAway(value);
      changed(tree.getVariable());
    } else {
      assign(variable, value);
    }
    walk.update(world -> world.copy(value, tree));
  }

  /** Forgets what conditions said of a variable, of a field, or of an array's elements. */
  private void changed(ExpressionTree target) {
    Element variable = analysis.code.element(Code.bare(target));
    if (variable != null) {
      walk.update(world -> world.drop(variable::equals));
    } else if (Code.children(Code.bare(target)).get(0) instanceof ExpressionTree array) {
      changed(array);
    }
  }

  void assign(Element variable, ExpressionTree value) {
    if (variable.asType().getKind() == TypeKind.BOOLEAN) {
      Fact set = new Fact(Fact.Subject.of(variable), Fact.TRUE);
      Conditions.Split split = analysis.conditions.split(value);
      Paths yes = split.whenTrue().map(w -> w.drop(variable::equals).assume(set, true));
      walk.resume(yes.or(split.whenFalse().map(w -> w.drop(variable::equals).assume(set, false))));
    } else if (variable.getKind().isField()) {
      giveAway(value);
      walk.update(world -> world.drop(variable::equals));
    } else {
      evaluate(value);
      String constant = analysis.facts.constant(value);
      walk.update(world -> store(world, variable, value, constant));
    }
  }

  private static World store(World before, Element local, Tree value, @Nullable String constant) {
    World world = before.drop(local::equals);
    Fact.Subject subject = Fact.Subject.of(local);
    if (constant != null && !Marks.isFollowed(local.asType())) {
      return world.assume(new Fact(subject, constant), true);
    }
    // A variable that starts as null or -1 and is then given a value is taken to have changed.
    Fact was =
        before.at(local).phase() == Phase.NULL
            ? new Fact(subject, Fact.NULL)
            : before.constantOf(subject);
    if (was != null && world.at(value).phase() == Phase.UNKNOWN) {
      world = world.assume(was, false);
    }
    return world.copy(value, local);
  }
}
