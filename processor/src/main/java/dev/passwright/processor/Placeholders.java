package dev.passwright.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.read.Build;
import dev.passwright.processor.write.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Empty classes in place of those that a refused declaration would have had, so that javac does not
 * bury the cause under "cannot find symbol". Their nested types are those that the sources name, as
 * a broken declaration may not tell what they would have been.
 */
final class Placeholders {
  private static final List<String> SUFFIXES =
      List.of("RenderPass", "Frame", "Targets", "Recorder");

  /** For each simple name in the sources, the capitalised names that follow it after a dot. */
  private final Map<String, Set<String>> members = new HashMap<>();

  private final Map<String, Integer> typeArguments = new HashMap<>();

  Placeholders(Collection<CompilationUnitTree> sources) {
    var scanner =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            membersOf(tree);
            return null;
          }

          @Override
          public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            membersOf(tree);
            if (Character.isUpperCase(name(tree).charAt(0))) {
              membersOf(tree.getExpression()).add(name(tree));
            }
            return super.visitMemberSelect(tree, null);
          }

          @Override
          public @Nullable Void visitParameterizedType(
              ParameterizedTypeTree tree, @Nullable Void unused) {
            typeArguments.merge(name(tree.getType()), tree.getTypeArguments().size(), Math::max);
            return super.visitParameterizedType(tree, null);
          }
        };
    sources.forEach(source -> scanner.scan(source, null));
  }

  /** One file for each class of the declaration that the sources name. */
  List<Output> of(TypeElement declaration) {
    List<Output> files = new ArrayList<>();
    for (Stem stem : Build.stemOf(declaration).stream().toList()) {
      String header = stem.packageName().isEmpty() ? "" : "package " + stem.packageName() + ";\n";
      for (String suffix : SUFFIXES) {
        String name = stem.name() + suffix;
        if (members.containsKey(name)) {
          String text = header + "public " + type(List.of(name));
          files.add(new Output(stem.packageName(), name, true, text));
        }
      }
    }
    return files;
  }

  private String type(List<String> path) {
    String name = new TypeRef("", path).simpleName();
    String parameters =
        IntStream.range(0, typeArguments.getOrDefault(name, 0))
            .mapToObj(i -> "T" + i)
            .collect(Collectors.joining(", ", "<", ">"))
            .replace("<>", "");
    StringBuilder text = new StringBuilder("interface " + name + parameters + " {\n");
    for (String member : members.getOrDefault(name, Set.of())) {
      if (!path.contains(member) && path.size() < 4) {
        List<String> longer = new ArrayList<>(path);
        longer.add(member);
        text.append(type(longer));
      }
    }
    return text.append("}\n").toString();
  }

  private Set<String> membersOf(Tree tree) {
    return members.computeIfAbsent(name(tree), name -> new TreeSet<>());
  }

  private static String name(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }
}
