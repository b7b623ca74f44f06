package dev.passwright.processor.flow;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.passwright.processor.flow.Marks.Step;
import dev.passwright.processor.flow.Value.Phase;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a call does to states: it moves a recorder, uses a state, borrows one or takes it. */
final class Calls {
  private final Analysis analysis;
  private final Walk walk;

  Calls(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  void call(MethodInvocationTree call) {
    Code code = analysis.code;
    Element method = code.element(call.getMethodSelect());
    Step step = Marks.step(method);
    MemberSelectTree select = call.getMethodSelect() instanceof MemberSelectTree s ? s : null;
    if (select != null) {
      analysis.expressions.evaluate(select.getExpression());
    }
    for (ExpressionTree argument : call.getArguments()) {
      if (step != Step.NONE && argument instanceof LambdaExpressionTree lambda) {
        analysis.lambda(lambda, select);
      } else {
        analysis.expressions.evaluate(argument);
      }
    }
    TypeMirror signature = code.type(call.getMethodSelect());
    if (step != Step.MOVE) {
      pass(call.getArguments(), signature);
    }
    if (select == null || !isOurs(select.getExpression(), method)) {
      foreign(method, signature);
      return;
    }
    ExpressionTree receiver = select.getExpression();
    walk.resume(walk.paths().filter(world -> world.at(receiver).phase() != Phase.NULL));
    boolean fluent = returnsReceiver(code.type(receiver), code.type(call));
    walk.update(
        world ->
            isStale(world, receiver, select)
                ? world.shareAll()
                : step == Step.NONE && fluent
                    ? world.alias(receiver, call)
                    : move(world, step, select, call));
  }

  private static boolean returnsReceiver(
      @Nullable TypeMirror receiver, @Nullable TypeMirror result) {
    return Marks.isRecorder(result)
        ? Objects.equals(Marks.declaration(receiver), Marks.declaration(result))
        : Marks.holdsState(result);
  }

  /** Whether it is a method of a state or a recorder, other than those that every object has. */
  private boolean isOurs(ExpressionTree receiver, @Nullable Element method) {
    return method != null
        && !method.getModifiers().contains(Modifier.STATIC)
        && !Marks.onlyAsks(method)
        && (Marks.isFollowed(analysis.code.type(receiver))
            || Marks.isFollowed(Marks.owner(method).asType()));
  }

  private World move(World world, Step step, MemberSelectTree select, MethodInvocationTree call) {
    Value receiver = world.at(select.getExpression());
    Move entering = new Move(select, Marks.declaration(analysis.code.type(call)));
    Move leaving = new Move(select, Marks.declaration(analysis.code.type(select.getExpression())));
    return switch (step) {
      case NONE -> world;
      case BEGIN ->
          isOpen(world, select.getExpression(), select)
              ? world.shareAll()
              : world.put(Value.open(call, receiver.slots(), entering));
      case WHOLE -> isOpen(world, select.getExpression(), select) ? world.shareAll() : world;
      case NEXT ->
          world.put(receiver.leftBy(leaving)).put(Value.open(call, receiver.recorder(), entering));
      case MOVE -> {
        ExpressionTree recorder = call.getArguments().get(0);
        World left = world.put(receiver.leftBy(leaving));
        yield isOpen(left, recorder, select)
            ? left.shareAll()
            : left.put(Value.open(call, left.at(recorder).slots(), entering));
      }
      case END -> world.put(receiver.leftBy(leaving));
      case RESET -> world.map(state -> reset(state, receiver, select));
    };
  }

  // A recorder that no variable holds, such as recorders[i], may be any other.
  private static Value reset(Value state, Value recorder, MemberSelectTree select) {
    if (state.recorder().contains(select.getExpression())) {
      return state.leftBy(new Move(select, null));
    }
    boolean unnamed =
        state.recorder().isEmpty()
            || recorder.slots().stream().noneMatch(Element.class::isInstance);
    return unnamed ? state.shared() : state;
  }

  private boolean isOpen(World world, ExpressionTree recorder, MemberSelectTree begin) {
    for (Value state : world.values()) {
      if (state.phase() == Phase.OPEN
          && state.step() != null
          && state.recorder().contains(recorder)) {
        analysis.findings.alreadyBegun(recorder, begin, state.step());
        return true;
      }
    }
    return false;
  }

  // After a finding the path goes on without its open states, so that one mistake is one error.
  void requireCurrent(ExpressionTree state, Tree use) {
    walk.update(world -> isStale(world, state, use) ? world.shareAll() : world);
  }

  private boolean isStale(World world, ExpressionTree state, Tree use) {
    Value value = world.at(state);
    if (value.phase() != Phase.STALE || value.step() == null) {
      return false;
    }
    analysis.findings.stale(use, state, value.step());
    return true;
  }

  void construct(NewClassTree tree) {
    if (tree.getEnclosingExpression() != null) {
      analysis.expressions.evaluate(tree.getEnclosingExpression());
    }
    tree.getArguments().forEach(analysis.expressions::evaluate);
    Element constructor = analysis.code.element(tree);
    TypeMirror signature = constructor == null ? null : constructor.asType();
    pass(tree.getArguments(), signature);
    if (tree.getClassBody() != null) {
      analysis.expressions.capture(tree.getClassBody());
    }
    // Or each `throw new` would also throw something else, past the handler that was meant.
    if (!analysis.exceptions.isThrowable(tree)) {
      foreign(constructor, signature);
    }
  }

  void refer(MemberReferenceTree tree) {
    ExpressionTree receiver = tree.getQualifierExpression();
    Element method = analysis.code.element(tree);
    analysis.expressions.evaluate(receiver);
    if (isOurs(receiver, method)) {
      requireCurrent(receiver, tree);
      if (Marks.isStep(method) || !analysis.code.returnsVoid(tree)) {
        walk.update(world -> world.share(receiver));
      }
    }
  }

  private void pass(List<? extends ExpressionTree> arguments, @Nullable TypeMirror signature) {
    for (int i = 0; i < arguments.size(); i++) {
      ExpressionTree argument = arguments.get(i);
      TypeMirror parameter = parameter(signature, i);
      if (Marks.holdsState(parameter)) {
        requireCurrent(argument, argument);
      }
      if (!Marks.onlyBorrows(parameter)) {
        walk.update(world -> world.share(argument));
      }
    }
  }

  private static @Nullable TypeMirror parameter(@Nullable TypeMirror signature, int index) {
    if (!(signature instanceof ExecutableType method) || method.getParameterTypes().isEmpty()) {
      return null;
    }
    List<? extends TypeMirror> types = method.getParameterTypes();
    TypeMirror type = types.get(Math.min(index, types.size() - 1));
    return type instanceof ArrayType varargs ? varargs.getComponentType() : type;
  }

  /** A call of the user's own code, or a library's. */
  private void foreign(@Nullable Element method, @Nullable TypeMirror signature) {
    walk.update(world -> world.unname(Calls::isMutableField));
    Callees.Effects effects = analysis.callees.effects(method);
    if (effects.resets()) {
      walk.update(World::shareAll);
    }
    analysis.exceptions.mayThrow(
        signature instanceof ExecutableType type ? type.getThrownTypes() : List.of());
    if (effects.neverReturns()) {
      walk.resume(Paths.NONE);
    }
  }

  private static boolean isMutableField(Object slot) {
    return slot instanceof Element field
        && field.getKind().isField()
        && !field.getModifiers().contains(Modifier.FINAL);
  }
}
