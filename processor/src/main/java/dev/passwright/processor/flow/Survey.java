package dev.passwright.processor.flow;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that call a step, and has them checked. No other member can be wrong, so code
 * that uses no pass costs this one scan and loads none of the analysis.
 */
final class Survey extends TreeScanner<@Nullable Void, TreePath> {
  private final JavacTask task;
  private final Trees trees;
  private boolean callsStep;

  Survey(JavacTask task) {
    this.task = task;
    this.trees = Trees.instance(task);
  }

  /** Checks one top-level class. The others in its file may be unattributed or already lowered. */
  void check(@Nullable CompilationUnitTree unit, @Nullable TypeElement type) {
    if (unit == null || type == null || Marks.isGenerated(type)) {
      return;
    }
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree named
          && named.getSimpleName().equals(type.getSimpleName())) {
        scan(declaration, new TreePath(new TreePath(unit), declaration));
      }
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree type, TreePath top) {
    boolean outer = callsStep;
    for (Tree member : type.getMembers()) {
      callsStep = false;
      try {
        scan(member, top);
        if (callsStep) {
          Analysis.check(new Code(task, top), member);
        }
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
        // A compiler we have not met must not fail the build, and a warning would under -Werror.
        trees.printMessage(
            Diagnostic.Kind.NOTE,
            "[NotChecked] Passwright could not follow states here ("
                + e
                + "). The run-time guard still checks them.",
            member,
            top.getCompilationUnit());
      }
    }
    callsStep = outer;
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, TreePath top) {
    callsStep |= Marks.isStep(trees.getElement(new TreePath(top, call.getMethodSelect())));
    return super.visitMethodInvocation(call, top);
  }
}
