package dev.passwright.integration.property.generating;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An annotation as it stands in source. A value is its source text, or a nested annotation. */
public final class Written {
  private final String type;
  private final Map<String, List<Object>> values = new LinkedHashMap<>();

  private final Map<String, List<String>> names = new HashMap<>();

  public Written(String type) {
    this.type = type;
  }

  public String type() {
    return type;
  }

  /** Appends to an element. Constants are qualified, because several enums share names. */
  public Written add(String element, Object value) {
    Object source =
        value instanceof Enum<?> constant
            ? constant.getDeclaringClass().getSimpleName() + "." + constant.name()
            : value instanceof Written ? value : value.toString();
    values.computeIfAbsent(element, key -> new ArrayList<>()).add(source);
    String text = source.toString().replace(".class", "");
    names
        .computeIfAbsent(element, key -> new ArrayList<>())
        .add(text.substring(text.lastIndexOf('.') + 1));
    return this;
  }

  /** A copy that lacks some elements. */
  public Written without(String... elements) {
    var copy = new Written(type);
    values.forEach(
        (element, all) -> {
          if (!List.of(elements).contains(element)) {
            all.forEach(value -> copy.add(element, value));
          }
        });
    return copy;
  }

  Written addClass(String element, String name) {
    return add(element, name + ".class");
  }

  public boolean has(String element) {
    return values.containsKey(element);
  }

  /** The simple names of an element's classes or constants. */
  public List<String> names(String element) {
    return names.getOrDefault(element, List.of());
  }

  public Optional<String> name(String element) {
    return names(element).stream().findFirst();
  }

  public List<String> texts(String element) {
    return values.getOrDefault(element, List.of()).stream().map(Object::toString).toList();
  }

  public int number(String element, int otherwise) {
    return name(element).map(Integer::decode).orElse(otherwise);
  }

  public <E extends Enum<E>> List<E> constants(String element, Class<E> kind) {
    return names(element).stream().map(name -> Enum.valueOf(kind, name)).toList();
  }

  <E extends Enum<E>> E constant(String element, E otherwise) {
    return constants(element, otherwise.getDeclaringClass()).stream().findFirst().orElse(otherwise);
  }

  List<Written> nested(String element) {
    return values.getOrDefault(element, List.of()).stream().map(Written.class::cast).toList();
  }

  @Override
  public String toString() {
    return values.keySet().stream()
        .map(element -> element + " = " + source(texts(element)))
        .collect(joining(", ", "@" + type + "(", ")"));
  }

  private static String source(List<String> texts) {
    return texts.size() == 1 ? texts.get(0) : "{" + String.join(", ", texts) + "}";
  }
}
