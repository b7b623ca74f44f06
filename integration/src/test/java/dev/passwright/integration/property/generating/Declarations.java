package dev.passwright.integration.property.generating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Reads declarations from source text, by syntax alone. */
public final class Declarations {
  private Declarations() {}

  /** The declarations in a resource of the parent package; see {@link #parseAll}. */
  public static Map<Declaration, List<Written>> resource(String name) {
    try (InputStream in =
        requireNonNull(
            Declarations.class.getResourceAsStream("/dev/passwright/integration/property/" + name),
            name)) {
      return parseAll(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each top-level type, with the annotations that follow its {@code @RenderPass}. */
  static Map<Declaration, List<Written>> parseAll(String source) {
    Map<Declaration, List<Written>> all = new LinkedHashMap<>();
    for (Tree tree : types(source)) {
      var type = (ClassTree) tree;
      List<Attachment> attachments = new ArrayList<>();
      List<Subpass> subpasses = new ArrayList<>();
      for (Tree member : type.getMembers()) {
        Written written = annotations((ClassTree) member).get(0);
        String name = ((ClassTree) member).getSimpleName().toString();
        if (written.type().equals("Attachment")) {
          attachments.add(new Attachment(name, written));
        } else {
          subpasses.add(new Subpass(name, written));
        }
      }
      List<Written> own = annotations(type);
      all.put(
          new Declaration(type.getSimpleName().toString(), own.get(0), attachments, subpasses),
          own.subList(1, own.size()));
    }
    return all;
  }

  private static List<? extends Tree> types(String source) {
    var file =
        new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    var problems = new DiagnosticCollector<JavaFileObject>();
    var compiler = ToolProvider.getSystemJavaCompiler();
    var task =
        (JavacTask)
            compiler.getTask(null, null, problems, List.of("-proc:none"), null, List.of(file));
    try {
      List<? extends Tree> types = task.parse().iterator().next().getTypeDecls();
      if (!problems.getDiagnostics().isEmpty()) {
        throw new IllegalArgumentException(problems.getDiagnostics().toString());
      }
      return types;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Written> annotations(ClassTree type) {
    return type.getModifiers().getAnnotations().stream().map(Declarations::written).toList();
  }

  private static Written written(AnnotationTree annotation) {
    var written = new Written(annotation.getAnnotationType().toString());
    for (ExpressionTree argument : annotation.getArguments()) {
      var assignment = (AssignmentTree) argument;
      List<? extends ExpressionTree> values =
          assignment.getExpression() instanceof NewArrayTree array
              ? array.getInitializers()
              : List.of(assignment.getExpression());
      for (ExpressionTree value : values) {
        written.add(
            assignment.getVariable().toString(),
            value instanceof AnnotationTree nested ? written(nested) : value);
      }
    }
    return written;
  }
}
