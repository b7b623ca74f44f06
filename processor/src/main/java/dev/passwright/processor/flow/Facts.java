package dev.passwright.processor.flow;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Turns the conditions of one body into facts, so that a pass begun under {@code if (shadows)} may
 * be ended under another.
 */
final class Facts {
  /**
   * A condition that is true exactly when {@code fact} is {@code holds}.
   *
   * @param rivals the same fact of an enum's other constants; if none of them holds, it does
   */
  record Test(Fact fact, boolean holds, List<Fact> rivals) {
    Test(Fact fact, boolean holds) {
      this(fact, holds, List.of());
    }

    /** Whether {@code fact} holds on a path, or null if it may go either way. */
    @Nullable Boolean truth(World world) {
      Boolean known = world.truth(fact);
      if (known == null
          && !rivals.isEmpty()
          && rivals.stream().map(world::truth).allMatch(Boolean.FALSE::equals)) {
        return true;
      }
      return known;
    }
  }

  private final Code code;
  private final Callees callees;
  private final Map<Fact.Subject, Integer> sites = new HashMap<>();
  private final Set<Element> counters = new HashSet<>();

  Facts(Code code, Callees callees, Tree body) {
    this.code = code;
    this.callees = callees;
    Code.within(body).forEach(this::count);
  }

  private void count(Tree tree) {
    Fact.Subject subject = null;
    if (tree instanceof SwitchTree choice) {
      subject = subject(choice.getExpression());
    } else if (tree instanceof SwitchExpressionTree choice) {
      subject = subject(choice.getExpression());
    } else if (tree instanceof ExpressionTree condition
        && !(tree instanceof ParenthesizedTree)
        && code.hasType(tree, TypeKind.BOOLEAN)) {
      Test test = parse(condition);
      subject = test == null ? null : test.fact().subject();
    }
    if (subject != null) {
      sites.merge(subject, 1, Integer::sum);
    }
    ExpressionTree stepped = stepped(tree);
    Element counter = stepped == null ? null : code.local(stepped);
    if (counter != null) {
      counters.add(counter);
    }
  }

  /** What {@code ++}, {@code +=} or the like changes. */
  static @Nullable ExpressionTree stepped(Tree tree) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, POSTFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT ->
          ((UnaryTree) tree).getExpression();
      default -> tree instanceof CompoundAssignmentTree compound ? compound.getVariable() : null;
    };
  }

  /** Whether {@code condition} picks particular turns of a loop, as {@code i == last} does. */
  boolean picksTurns(ExpressionTree condition) {
    ExpressionTree bare = Code.bare(condition);
    return bare instanceof BinaryTree binary
        ? picksTurns(binary.getLeftOperand()) || picksTurns(binary.getRightOperand())
        : counters.contains(code.local(bare));
  }

  /** The test that {@code condition} makes, if it is worth remembering. */
  @Nullable Test test(ExpressionTree condition, boolean ofLoop) {
    Test test = parse(condition);
    return test != null && isRemembered(test.fact().subject(), ofLoop) ? test : null;
  }

  /** The test that a {@code case} makes, if it is worth remembering. */
  @Nullable Test test(ExpressionTree selector, ExpressionTree label) {
    Test test = equality(selector, label, true);
    return test != null && isRemembered(test.fact().subject(), false) ? test : null;
  }

  // Only a local variable is sure to be the same when one place in a loop tests it again.
  private boolean isRemembered(Fact.Subject subject, boolean ofLoop) {
    return subject.variables().stream()
            .anyMatch(v -> !v.getKind().isField() && subject.equals(Fact.Subject.of(v)))
        || (!ofLoop && sites.getOrDefault(subject, 0) > 1);
  }

  /** The value of a literal, a constant or an enum constant, as text. */
  @Nullable String constant(ExpressionTree tree) {
    ExpressionTree bare = Code.bare(tree);
    if (bare instanceof LiteralTree literal) {
      return text(literal.getValue());
    }
    VariableElement variable = code.variable(bare);
    if (variable == null) {
      return null;
    }
    if (variable.getKind() == ElementKind.ENUM_CONSTANT) {
      return "." + variable.getSimpleName();
    }
    return variable.getConstantValue() == null ? null : text(variable.getConstantValue());
  }

  // 1, 1L and 1.0 are equal, and "null" is not null.
  private static String text(@Nullable Object value) {
    if (value instanceof Character letter) {
      return text((int) letter);
    }
    if (value instanceof Number number) {
      return Double.toString(number.doubleValue());
    }
    return value instanceof String ? "\"" + value : String.valueOf(value);
  }

  private @Nullable Test parse(ExpressionTree condition) {
    if (!(condition instanceof BinaryTree binary)) {
      return plain(subject(condition), true);
    }
    ExpressionTree left = binary.getLeftOperand();
    ExpressionTree right = binary.getRightOperand();
    return switch (binary.getKind()) {
      case EQUAL_TO -> equality(left, right, true);
      case NOT_EQUAL_TO -> equality(left, right, false);
      case LESS_THAN -> plain(pair(left, "<", right), true);
      case GREATER_THAN -> plain(pair(right, "<", left), true);
      case GREATER_THAN_EQUAL -> plain(pair(left, "<", right), false);
      case LESS_THAN_EQUAL -> plain(pair(right, "<", left), false);
      default -> plain(subject(condition), true);
    };
  }

  private @Nullable Test equality(ExpressionTree left, ExpressionTree right, boolean holds) {
    String constant = constant(right);
    if (constant == null) {
      return constant(left) == null
          ? plain(pair(left, "==", right), holds)
          : equality(right, left, holds);
    }
    Fact.Subject subject = subject(left);
    if (constant.equals("false")) {
      return plain(subject, !holds);
    }
    return subject == null
        ? null
        : new Test(new Fact(subject, constant), holds, rivals(subject, code.variable(right)));
  }

  private static List<Fact> rivals(Fact.Subject subject, @Nullable Element constant) {
    if (constant == null || constant.getKind() != ElementKind.ENUM_CONSTANT) {
      return List.of();
    }
    return Marks.owner(constant).getEnclosedElements().stream()
        .filter(other -> other.getKind() == ElementKind.ENUM_CONSTANT && !other.equals(constant))
        .map(other -> new Fact(subject, "." + other.getSimpleName()))
        .toList();
  }

  private static @Nullable Test plain(Fact.@Nullable Subject subject, boolean holds) {
    return subject == null ? null : new Test(new Fact(subject, Fact.TRUE), holds);
  }

  private Fact.@Nullable Subject pair(ExpressionTree left, String operator, ExpressionTree right) {
    Fact.Subject first = subject(left);
    Fact.Subject second = subject(right);
    if (first == null || second == null) {
      return null;
    }
    Set<Element> variables = new HashSet<>(first.variables());
    variables.addAll(second.variables());
    return new Fact.Subject(first.text() + operator + second.text(), variables);
  }

  private Fact.@Nullable Subject subject(ExpressionTree tree) {
    VariableElement named = code.variable(tree);
    if (named != null) {
      return Fact.Subject.of(named);
    }
    Set<Element> variables = new HashSet<>();
    for (Tree part : Code.within(tree).toList()) {
      Element element = part instanceof ExpressionTree ? code.element(part) : null;
      if (part instanceof AssignmentTree
          || stepped(part) != null
          || (part instanceof MethodInvocationTree && callees.effects(element).varies())) {
        return null;
      }
      if (element instanceof VariableElement) {
        variables.add(element);
      }
    }
    return new Fact.Subject(Code.bare(tree).toString(), variables);
  }
}
