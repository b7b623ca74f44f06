package dev.passwright.processor.flow;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Follows the paths that exceptions take. */
final class Exceptions {
  private final Analysis analysis;
  private final Walk walk;

  Exceptions(Analysis analysis) {
    this.analysis = analysis;
    this.walk = analysis.walk;
  }

  void raise(ThrowTree tree) {
    analysis.expressions.giveAway(tree.getExpression());
    walk.jump(Kind.THROW, analysis.code.type(tree.getExpression()));
  }

  boolean isThrowable(Tree tree) {
    Code code = analysis.code;
    TypeMirror type = code.type(tree);
    return type != null && code.types().isSubtype(type, code.typeNamed("java.lang.Throwable"));
  }

  /** Other code runs here. It may throw what it declares, and perhaps something else. */
  void mayThrow(List<? extends TypeMirror> declared) {
    for (TypeMirror type : declared) {
      walk.send(new Walk.Jump(Kind.THROW, type), walk.paths());
    }
    walk.send(new Walk.Jump(Kind.THROW, null), walk.paths());
  }

  void attempt(TryTree tree) {
    Map<Walk.Jump, Paths> jumps = walk.jumpsOf(() -> tryAndCatch(tree));
    Runnable last = () -> analysis.statements.run(tree.getFinallyBlock());
    Paths completed = walk.paths();
    jumps.forEach((jump, taken) -> walk.send(jump, walk.from(taken, last)));
    walk.from(completed, last);
  }

  private void tryAndCatch(TryTree tree) {
    Map<Walk.Jump, Paths> jumps = walk.jumpsOf(() -> walk.scope(() -> guarded(tree)));
    Paths completed = walk.paths();
    for (CatchTree handler : tree.getCatches()) {
      Tree declared = handler.getParameter().getType();
      List<? extends Tree> alternatives =
          declared instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(declared);
      Paths caught = Paths.NONE;
      for (Tree type : alternatives) {
        caught = caught.or(take(jumps, Objects.requireNonNull(analysis.code.type(type))));
      }
      completed =
          completed.or(walk.from(caught, () -> analysis.statements.run(handler.getBlock())));
    }
    jumps.forEach(walk::send);
    walk.resume(completed);
  }

  private void guarded(TryTree tree) {
    for (Tree resource : tree.getResources()) {
      if (!(resource instanceof ExpressionTree)) {
        analysis.statements.run(resource);
      }
    }
    analysis.statements.run(tree.getBlock());
  }

  /** The paths that reach a handler. Those that are sure to are taken out of {@code jumps}. */
  private Paths take(Map<Walk.Jump, Paths> jumps, TypeMirror handled) {
    Paths caught = Paths.NONE;
    for (Map.Entry<Walk.Jump, Paths> entry : List.copyOf(jumps.entrySet())) {
      if (entry.getKey().kind() == Kind.THROW) {
        TypeMirror thrown = thrown(entry.getKey().detail());
        Types types = analysis.code.types();
        if (types.isSubtype(thrown, handled)) {
          // That a call throws what it does not declare is a guess, and no normal path.
          boolean guess = entry.getKey().detail() == null;
          caught = caught.or(guess ? entry.getValue().map(Exceptions::excuse) : entry.getValue());
          jumps.remove(entry.getKey());
        } else if (types.isSubtype(handled, thrown)) {
          caught = caught.or(entry.getValue().map(World::doubt));
        }
      }
    }
    return caught;
  }

  private static World excuse(World world) {
    return world.map(value -> value.phase() == Value.Phase.OPEN ? value.shared() : value);
  }

  private TypeMirror thrown(@Nullable Object detail) {
    return detail instanceof TypeMirror type
        ? analysis.code.types().erasure(type)
        : analysis.code.typeNamed("java.lang.RuntimeException");
  }
}
