package dev.passwright.processor.flow;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What javac knows about the trees of one attributed top-level class. */
final class Code {
  private final JavacTask task;
  private final Trees trees;
  private final TreePath top;

  Code(JavacTask task, TreePath top) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.top = top;
  }

  Trees trees() {
    return trees;
  }

  Types types() {
    return task.getTypes();
  }

  CompilationUnitTree unit() {
    return top.getCompilationUnit();
  }

  // An attributed tree carries its own symbol and type, so the path need not be the real one.
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(top, tree));
  }

  @Nullable TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(top, tree));
  }

  boolean hasType(Tree tree, TypeKind kind) {
    TypeMirror type = type(tree);
    return type != null && type.getKind() == kind;
  }

  TypeMirror typeNamed(String name) {
    return task.getElements().getTypeElement(name).asType();
  }

  Marks.Step step(Tree tree) {
    return tree instanceof MethodInvocationTree call
        ? Marks.step(element(call.getMethodSelect()))
        : Marks.Step.NONE;
  }

  /** The local variable, or the field of {@code this} or of a class, that {@code tree} names. */
  @Nullable VariableElement variable(ExpressionTree tree) {
    ExpressionTree name = bare(tree);
    if (!(element(name) instanceof VariableElement variable)) {
      return null;
    }
    boolean direct =
        name instanceof IdentifierTree
            || (name instanceof MemberSelectTree select
                && (variable.getModifiers().contains(Modifier.STATIC)
                    || (select.getExpression() instanceof IdentifierTree owner
                        && owner.getName().contentEquals("this"))));
    return direct ? variable : null;
  }

  /** The local variable or parameter that {@code tree} names. */
  @Nullable VariableElement local(ExpressionTree tree) {
    VariableElement variable = variable(tree);
    return variable == null || variable.getKind().isField() ? null : variable;
  }

  /** Whether the interface that a lambda or method reference implements returns nothing. */
  boolean returnsVoid(ExpressionTree function) {
    return Marks.declaration(type(function)) instanceof TypeElement type
        && ElementFilter.methodsIn(task.getElements().getAllMembers(type)).stream()
            .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
            .anyMatch(method -> method.getReturnType().getKind() == TypeKind.VOID);
  }

  /** The source of {@code method} if this class has it; other classes' may be lowered or gone. */
  @Nullable MethodTree source(Element method) {
    Element outermost = method;
    while (outermost.getEnclosingElement() != null
        && outermost.getEnclosingElement().getKind() != ElementKind.PACKAGE) {
      outermost = outermost.getEnclosingElement();
    }
    return outermost.equals(element(top.getLeaf()))
            && trees.getTree(method) instanceof MethodTree source
        ? source
        : null;
  }

  /** Where {@code tree} ends, which in a chain of calls tells one link from another. */
  long end(Tree tree) {
    return Math.max(trees.getSourcePositions().getEndPosition(unit(), tree) - 1, start(tree));
  }

  long start(Tree tree) {
    return Math.max(0, trees.getSourcePositions().getStartPosition(unit(), tree));
  }

  long line(long position) {
    return unit().getLineMap().getLineNumber(position);
  }

  static ExpressionTree bare(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
  }

  /** The direct children, as the running javac sees them, so that newer syntax is included. */
  static List<Tree> children(Tree tree) {
    List<Tree> children = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, List<Tree>>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, List<Tree> found) {
            if (child != null) {
              found.add(child);
            }
            return null;
          }
        },
        children);
    return children;
  }

  /** {@code tree} and everything in it. */
  static Stream<Tree> within(Tree tree) {
    List<Tree> all = new ArrayList<>(List.of(tree));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(children(all.get(i)));
    }
    return all.stream();
  }
}
