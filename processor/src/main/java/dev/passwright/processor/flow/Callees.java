package dev.passwright.processor.flow;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The little that is known of other methods: their names, and their source if it is this class. */
final class Callees {
  /**
   * What calling a method may do.
   *
   * @param resets it may reset a recorder
   * @param varies it may answer differently each time
   */
  record Effects(boolean resets, boolean varies, boolean neverReturns) {
    static final Effects NONE = new Effects(false, false, false);
  }

  /** The methods of iterators, queues and random sources. */
  private static final Pattern VARYING = Pattern.compile("(next|hasNext|poll|random).*");

  private final Code code;
  private final Map<Element, Effects> known = new HashMap<>();

  Callees(Code code) {
    this.code = code;
  }

  Effects effects(@Nullable Element method) {
    if (method == null) {
      return Effects.NONE;
    }
    // The first entry stands in while a method that calls itself is read.
    Effects effects = known.putIfAbsent(method, Effects.NONE);
    if (effects == null) {
      MethodTree source = code.source(method);
      effects = source == null ? byName(method) : bySource(source);
      known.put(method, effects);
    }
    return effects;
  }

  private static Effects byName(Element method) {
    return new Effects(
        Marks.step(method) == Marks.Step.RESET,
        VARYING.matcher(method.getSimpleName()).matches(),
        method.getSimpleName().contentEquals("exit")
            && Marks.isNamed(method.getEnclosingElement(), "java.lang.System"));
  }

  private Effects bySource(MethodTree method) {
    List<Effects> inner = new ArrayList<>();
    for (Tree tree : Code.within(method).toList()) {
      if (tree instanceof MethodInvocationTree call) {
        inner.add(effects(code.element(call.getMethodSelect())));
      }
    }
    return new Effects(
        inner.stream().anyMatch(Effects::resets),
        inner.stream().anyMatch(Effects::varies) || countsInField(method),
        alwaysThrows(method));
  }

  private boolean countsInField(MethodTree method) {
    return Code.within(method)
        .<ExpressionTree>map(Facts::stepped)
        .filter(Objects::nonNull)
        .anyMatch(counter -> code.local(counter) == null);
  }

  private static boolean alwaysThrows(MethodTree method) {
    List<? extends StatementTree> body =
        method.getBody() == null ? List.of() : method.getBody().getStatements();
    return !body.isEmpty()
        && body.get(body.size() - 1) instanceof ThrowTree
        && Code.within(method).noneMatch(ReturnTree.class::isInstance);
  }
}
