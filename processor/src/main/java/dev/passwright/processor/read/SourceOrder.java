package dev.passwright.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.passwright.processor.model.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * The order in which nested types were written, which a class file does not keep.
 *
 * <p>When only a declaration's generated classes are out of date, Gradle has its class file
 * processed in place of its source. So the order is saved beside the generated sources, in a file
 * that Gradle deletes only when it compiles the source again.
 */
public final class SourceOrder {
  private final Filer filer;
  private final Map<String, Integer> ranks = new HashMap<>();

  /** For one compilation. */
  public SourceOrder(Filer filer) {
    this.filer = filer;
  }

  /** The types that are directly in {@code type}, as its source lists them. */
  public List<TypeElement> members(TypeElement type) {
    List<TypeElement> members = new ArrayList<>(ElementFilter.typesIn(type.getEnclosedElements()));
    if (!ranks.isEmpty()) {
      members.sort(Comparator.comparingInt(member -> ranks.getOrDefault(name(member), 0)));
    }
    return members;
  }

  /** Saves the order within a declaration, at every depth, for the next build. */
  public void save(TypeElement declaration) throws IOException {
    TypeRef ref = Types.ref(declaration);
    try (OutputStream out =
        filer
            .createResource(
                StandardLocation.SOURCE_OUTPUT, ref.packageName(), file(ref), declaration)
            .openOutputStream()) {
      out.write(String.join("\n", namesIn(declaration)).getBytes(UTF_8));
    }
  }

  /** Takes up the order that an earlier build saved, and says whether it fits the declaration. */
  public boolean restore(TypeElement declaration) {
    TypeRef ref = Types.ref(declaration);
    List<String> saved;
    try (InputStream in =
        filer
            .getResource(StandardLocation.SOURCE_OUTPUT, ref.packageName(), file(ref))
            .openInputStream()) {
      saved = new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException | IllegalArgumentException e) {
      return namesIn(declaration).isEmpty();
    }
    for (int i = 0; i < saved.size(); i++) {
      ranks.put(saved.get(i), i);
    }
    return namesIn(declaration).equals(saved);
  }

  private List<String> namesIn(TypeElement type) {
    List<String> names = new ArrayList<>();
    for (TypeElement member : members(type)) {
      names.add(name(member));
      names.addAll(namesIn(member));
    }
    return names;
  }

  private static String file(TypeRef declaration) {
    return declaration.nestedName() + ".order";
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
