package dev.passwright.processor.flow;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Follows the paths through statements. */
final class Statements {
  private final Analysis analysis;
  private final Walk walk;
  private final Map<Name, Tree> labelled = new HashMap<>();

  Statements(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  void run(@Nullable Tree tree) {
    if (tree == null || walk.paths().isEmpty()) {
      return;
    }
    if (tree instanceof VariableTree variable) {
      declare(variable);
    } else {
      walk.scope(() -> dispatch(tree));
    }
  }

  private void dispatch(Tree tree) {
    switch (tree.getKind()) {
      case BLOCK -> ((BlockTree) tree).getStatements().forEach(this::run);
      case EXPRESSION_STATEMENT ->
          analysis.expressions.evaluate(((ExpressionStatementTree) tree).getExpression());
      case IF ->
          analysis.conditions.choosing(
              ((IfTree) tree).getCondition(), tree, () -> branch((IfTree) tree));
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
          walk.landing(new Walk.Jump(Kind.BREAK, null)::equals, () -> loop(tree));
      case LABELED_STATEMENT -> label((LabeledStatementTree) tree);
      case BREAK -> walk.jump(Kind.BREAK, ((BreakTree) tree).getLabel());
      case CONTINUE -> walk.jump(Kind.CONTINUE, labelled.get(((ContinueTree) tree).getLabel()));
      case RETURN -> exit((ReturnTree) tree);
      case SWITCH ->
          analysis.conditions.choosing(
              ((SwitchTree) tree).getExpression(),
              tree,
              () -> analysis.switches.statement((SwitchTree) tree));
      case YIELD -> analysis.switches.produce(((YieldTree) tree).getValue());
      case THROW -> analysis.exceptions.raise((ThrowTree) tree);
      case TRY -> analysis.exceptions.attempt((TryTree) tree);
      case ASSERT ->
          walk.resume(analysis.conditions.split(((AssertTree) tree).getCondition()).whenTrue());
      default -> other(tree);
    }
  }

  /** Any other tree, also of a later Java: its parts run in order, and their values escape. */
  void other(Tree tree) {
    if (tree instanceof ClassTree type) {
      analysis.expressions.capture(type);
      return;
    }
    for (Tree child : Code.children(tree)) {
      if (child instanceof ExpressionTree part) {
        analysis.expressions.giveAway(part);
      } else if (child instanceof VariableTree binding) {
        // A pattern's variable outlives the test that binds it.
        Element variable = analysis.code.element(binding);
        walk.update(world -> world.drop(slot -> slot.equals(variable)));
      } else if (child instanceof BlockTree) {
        run(child);
      } else {
        other(child);
      }
    }
  }

  private void declare(VariableTree tree) {
    Element variable = analysis.code.element(tree);
    if (variable != null) {
      walk.declare(variable);
      if (tree.getInitializer() != null) {
        walk.scope(() -> analysis.expressions.assign(variable, tree.getInitializer()));
      }
    }
  }

  private void branch(IfTree tree) {
    Conditions.Split split = analysis.conditions.split(tree.getCondition());
    Paths then = walk.from(split.whenTrue(), () -> run(tree.getThenStatement()));
    walk.resume(then.or(walk.from(split.whenFalse(), () -> run(tree.getElseStatement()))));
  }

  private void label(LabeledStatementTree tree) {
    labelled.put(tree.getLabel(), tree.getStatement());
    walk.landing(
        new Walk.Jump(Kind.BREAK, tree.getLabel())::equals, () -> run(tree.getStatement()));
  }

  private void exit(ReturnTree tree) {
    if (tree.getExpression() != null) {
      analysis.expressions.giveBack(tree.getExpression());
    }
    walk.jump(Kind.RETURN, tree);
  }

  /** Walks turn after turn, until one starts from nothing new. */
  private void loop(Tree loop) {
    if (loop instanceof ForLoopTree counted) {
      counted.getInitializer().forEach(this::run);
    } else if (loop instanceof EnhancedForLoopTree each) {
      analysis.expressions.giveAway(each.getExpression());
    }
    Set<World> seen = new HashSet<>();
    Paths exits = Paths.NONE;
    while (!walk.paths().isEmpty()) {
      walk.resume(walk.paths().filter(seen::add));
      exits = exits.or(turn(loop));
    }
    walk.resume(exits);
  }

  /** Walks one turn, and returns the paths on which the loop ends instead of going round. */
  private Paths turn(Tree loop) {
    Paths exits = walk.paths();
    if (loop instanceof WhileLoopTree plain) {
      exits = test(plain.getCondition());
      body(loop, plain.getStatement());
    } else if (loop instanceof DoWhileLoopTree late) {
      body(loop, late.getStatement());
      exits = test(late.getCondition());
    } else if (loop instanceof ForLoopTree counted) {
      exits = counted.getCondition() == null ? Paths.NONE : test(counted.getCondition());
      body(loop, counted.getStatement());
      counted.getUpdate().forEach(this::run);
    } else if (loop instanceof EnhancedForLoopTree each) {
      walk.scope(
          () -> {
            declare(each.getVariable());
            body(loop, each.getStatement());
          });
    }
    return exits;
  }

  private Paths test(ExpressionTree condition) {
    Conditions.Split split = analysis.conditions.splitLoop(condition);
    walk.resume(split.whenTrue());
    return split.whenFalse();
  }

  private void body(Tree loop, Tree body) {
    walk.landing(
        jump ->
            jump.kind() == Kind.CONTINUE && (jump.detail() == null || loop.equals(jump.detail())),
        () -> run(body));
  }
}
