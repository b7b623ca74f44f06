package dev.passwright.processor.flow;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import dev.passwright.processor.flow.Value.Phase;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The check of one method, initializer or field, with the lambdas in it. */
final class Analysis {
  final Code code;
  final Callees callees;
  final Facts facts;
  final Findings findings;
  final Walk walk = new Walk();
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Conditions conditions = new Conditions(this);
  final Switches switches = new Switches(this);
  final Exceptions exceptions = new Exceptions(this);
  final Calls calls = new Calls(this);

  private Analysis(Code code, Tree body) {
    this.code = code;
    this.callees = new Callees(code);
    this.facts = new Facts(code, callees, body);
    this.findings = new Findings(code, body);
  }

  static void check(Code code, Tree member) {
    Tree body = member instanceof MethodTree method ? method.getBody() : member;
    // Broken code already has javac's own error, and ours would be a guess.
    if (body == null || Code.within(member).anyMatch(tree -> isBroken(code, tree))) {
      return;
    }
    Analysis analysis = new Analysis(code, body);
    analysis.body(body, () -> analysis.statements.run(body));
    analysis.findings.print();
  }

  private static boolean isBroken(Code code, Tree tree) {
    if (tree instanceof CaseTree branch) {
      // javac gives a label that is no constant of the enum no type, not even an erroneous one.
      return branch.getExpressions().stream()
          .anyMatch(
              label ->
                  label instanceof IdentifierTree
                      && !(code.element(label) instanceof VariableElement));
    }
    return tree instanceof ErroneousTree || code.hasType(tree, TypeKind.ERROR);
  }

  /** Walks a whole body, and returns every path that leaves it. */
  private Paths body(Tree body, Runnable part) {
    Map<Walk.Jump, Paths> jumps = walk.jumpsOf(() -> walk.scope(part));
    Paths exits = walk.paths();
    requireEnded(exits, code.end(body));
    for (Map.Entry<Walk.Jump, Paths> jump : jumps.entrySet()) {
      if (jump.getKey().detail() instanceof ReturnTree exit) {
        requireEnded(jump.getValue(), code.start(exit));
      }
      exits = exits.or(jump.getValue());
    }
    return exits;
  }

  private void requireEnded(Paths exits, long position) {
    for (World world : exits) {
      for (Value value : world.values()) {
        if (value.phase() == Phase.OPEN && value.step() != null) {
          findings.notEnded(value.step(), position);
        }
      }
    }
  }

  /**
   * A lambda may run now, later or never. So it is walked by itself, and an open state that it
   * moves on or gives away counts as shared outside.
   *
   * @param record the step that runs the lambda, if any
   */
  void lambda(LambdaExpressionTree lambda, @Nullable MemberSelectTree record) {
    Paths after = Paths.NONE;
    for (World outer : walk.paths()) {
      World lent = outer.map(Analysis::lend);
      walk.resume(Paths.of(record == null ? lent : enter(lent, record)));
      Paths exits = body(lambda.getBody(), () -> lambdaBody(lambda, record));
      after = after.or(Paths.of(outer.map(v -> isIntact(v, exits) ? v : v.shared())));
    }
    walk.resume(after);
  }

  // The value serves as a slot of its own, by which it is found again when it has no other.
  private static Value lend(Value value) {
    return value.isLive()
        ? new Value(Value.plus(value.slots(), value), Phase.LENT, value.recorder(), null)
        : value;
  }

  /** A step of a frame has left its state by the time that its body runs. */
  private World enter(World world, MemberSelectTree step) {
    Value state = world.at(step.getExpression());
    if (Marks.step(code.element(step)) == Marks.Step.WHOLE || state.phase() == Phase.STALE) {
      return world;
    }
    return world.put(
        state.leftBy(new Move(step, Marks.declaration(code.type(step.getExpression())))));
  }

  private static boolean isIntact(Value lent, Paths exits) {
    return exits.filter(world -> world.at(lent).phase() != Phase.LENT).isEmpty();
  }

  private void lambdaBody(LambdaExpressionTree lambda, @Nullable MemberSelectTree record) {
    // A pass or group gets a state, and returns the last. A step gets commands, which it just uses.
    boolean givesBack = !code.returnsVoid(lambda);
    for (Tree parameter : lambda.getParameters()) {
      Element first = code.element(parameter);
      if (record != null && givesBack && first != null) {
        Move move = new Move(record, Marks.declaration(first.asType()));
        // A step of a frame is not called on the recorder of the pass.
        boolean own = Marks.step(code.element(record)) == Marks.Step.WHOLE;
        walk.update(
            w ->
                w.put(
                    Value.open(
                        first, own ? w.at(record.getExpression()).slots() : Set.of(), move)));
      }
    }
    if (!(lambda.getBody() instanceof ExpressionTree result)) {
      statements.run(lambda.getBody());
    } else if (!givesBack) {
      // As in assertThrows(..., () -> recorder.begin(closed)), where dropping it is the point.
      expressions.evaluate(result);
      walk.update(w -> w.at(result).phase() == Phase.OPEN ? w.share(result) : w);
    } else {
      expressions.giveBack(result);
    }
  }
}
