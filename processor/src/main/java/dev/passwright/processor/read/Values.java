package dev.passwright.processor.read;

import dev.passwright.processor.model.Site;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The members of one annotation, as plain values. */
public final class Values {
  public final Site site;
  private final Map<String, AnnotationValue> members = new HashMap<>();

  private Values(AnnotationMirror mirror, Site site) {
    this.site = site;
    mirror
        .getElementValues()
        .forEach((key, value) -> members.put(key.getSimpleName().toString(), value));
  }

  /** The annotation of that name on a type. */
  public static Optional<Values> of(TypeElement type, String annotation) {
    return mirror(type, annotation).map(mirror -> new Values(mirror, Site.of(Types.ref(type))));
  }

  public static Optional<AnnotationMirror> mirror(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  /** The elements of an array value. A compiler may hand over a lone element without its array. */
  public static List<AnnotationValue> elements(AnnotationValue value) {
    return value.getValue() instanceof List<?> list
        ? list.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  public boolean has(String member) {
    return members.containsKey(member);
  }

  public <T> List<T> list(String member, Class<T> type) {
    AnnotationValue value = members.get(member);
    if (value == null) {
      return List.of();
    }
    List<T> all = new ArrayList<>();
    for (AnnotationValue element : elements(value)) {
      // What does not resolve arrives as the string "<error>", or as a type that is an error.
      Object plain = element.getValue();
      if (!type.isInstance(plain)
          || "<error>".equals(plain)
          || (plain instanceof TypeMirror mirror && mirror.getKind() == TypeKind.ERROR)) {
        throw new UnresolvedException(site.at(member, all.size()));
      }
      all.add(type.cast(plain));
    }
    return all;
  }

  public <T> T one(String member, Class<T> type, T otherwise) {
    return list(member, type).stream().findFirst().orElse(otherwise);
  }

  public int integer(String member, int otherwise) {
    return one(member, Number.class, otherwise).intValue();
  }

  /** The names of enum constants. */
  public List<String> names(String member) {
    return list(member, VariableElement.class).stream()
        .map(c -> c.getSimpleName().toString())
        .toList();
  }

  public <E extends Enum<E>> Set<E> constants(String member, Class<E> type) {
    Set<E> all = EnumSet.noneOf(type);
    for (String name : names(member)) {
      all.add(
          Stream.of(type.getEnumConstants())
              .filter(constant -> constant.name().equals(name))
              .findFirst()
              .orElseThrow(() -> new UnresolvedException(site.at(member))));
    }
    return all;
  }

  public <E extends Enum<E>> E constant(String member, E otherwise) {
    return constants(member, otherwise.getDeclaringClass()).stream().findFirst().orElse(otherwise);
  }

  public List<TypeMirror> types(String member) {
    return list(member, TypeMirror.class);
  }

  /** A class value, of which {@code void.class} means none. */
  public Optional<TypeMirror> type(String member) {
    return types(member).stream().filter(type -> type.getKind() != TypeKind.VOID).findFirst();
  }

  /** A class value that the compiler has already complained of if it is missing. */
  public TypeMirror requiredType(String member) {
    return types(member).stream().findFirst().orElseThrow(() -> new UnresolvedException(site));
  }

  public List<Values> annotations(String member) {
    List<AnnotationMirror> mirrors = list(member, AnnotationMirror.class);
    return IntStream.range(0, mirrors.size())
        .mapToObj(i -> new Values(mirrors.get(i), site.at(member, i)))
        .toList();
  }
}
