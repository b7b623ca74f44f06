package dev.passwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Questions about declared types. */
public final class Types {
  private Types() {}

  public static TypeRef ref(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    Element element = type;
    for (;
        !(element instanceof PackageElement);
        element = requireNonNull(element.getEnclosingElement())) {
      names.addFirst(element.getSimpleName().toString());
    }
    return new TypeRef(
        ((PackageElement) element).getQualifiedName().toString(), List.copyOf(names));
  }

  /** The type's element, unless it is a primitive or an array. */
  public static Optional<TypeElement> element(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
        : Optional.empty();
  }

  public static boolean is(TypeMirror type, String qualifiedName) {
    return element(type).filter(e -> e.getQualifiedName().contentEquals(qualifiedName)).isPresent();
  }

  public static String name(TypeMirror type) {
    return element(type).map(element -> ref(element).nestedName()).orElseGet(type::toString);
  }

  public static boolean has(Element element, String annotation) {
    return Values.mirror(element, annotation).isPresent();
  }

  /** The pass that a type is directly nested in. */
  public static Optional<TypeElement> passOf(TypeElement member) {
    return member.getEnclosingElement() instanceof TypeElement outer
            && has(outer, Vocabulary.RENDER_PASS)
        ? Optional.of(outer)
        : Optional.empty();
  }

  /** The type and those around it, from the inside out. */
  public static List<TypeElement> withEnclosing(TypeElement type) {
    List<TypeElement> all = new ArrayList<>();
    for (Element e = type; e instanceof TypeElement each; e = each.getEnclosingElement()) {
      all.add(each);
    }
    return all;
  }

  public static Stem stem(TypeElement type, String suffix, String given) {
    TypeRef ref = ref(type);
    String name = String.join("_", ref.names());
    if (ref.simpleName().length() > suffix.length() && name.endsWith(suffix)) {
      name = name.substring(0, name.length() - suffix.length());
    }
    boolean isPublic =
        withEnclosing(type).stream().allMatch(t -> t.getModifiers().contains(Modifier.PUBLIC));
    return new Stem(ref.packageName(), given.isEmpty() ? name : given, isPublic);
  }

  public static Stem passStem(TypeElement pass) {
    Values values = Values.of(pass, Vocabulary.RENDER_PASS).orElseThrow();
    return stem(pass, "Pass", values.one("name", String.class, ""));
  }

  /** Reports a type that generated code beside it could not name. */
  public static void checkNameable(TypeElement type, Consumer<Finding> out) {
    String name = type.getSimpleName().toString();
    if (type.getModifiers().contains(Modifier.PRIVATE)) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              Site.of(ref(type)),
              name + " is private, so the generated classes cannot name it.",
              "Remove private."));
    }
    if (!type.getTypeParameters().isEmpty() && isOurs(type)) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              Site.of(ref(type)),
              name + " has type parameters, which a declaration cannot use.",
              "Remove them."));
    } else if (type.getEnclosingElement() instanceof TypeElement outer
        && type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && !outer.getTypeParameters().isEmpty()) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              Site.of(ref(type)),
              name + " is an inner class of a generic one.",
              "Make it static."));
    }
  }

  private static boolean isOurs(TypeElement type) {
    return Stream.of(Vocabulary.RENDER_PASS, Vocabulary.ATTACHMENT, Vocabulary.SUBPASS)
        .anyMatch(annotation -> has(type, annotation));
  }
}
