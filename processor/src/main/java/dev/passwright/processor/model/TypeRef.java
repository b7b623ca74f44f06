package dev.passwright.processor.model;

import java.util.List;

/** The name of a declared type: its package, and its simple names from the outermost inwards. */
public record TypeRef(String packageName, List<String> names) {
  /** The innermost name. */
  public String simpleName() {
    return names.get(names.size() - 1);
  }

  /** The name with its enclosing types, as in {@code Shadow.Map}. */
  public String nestedName() {
    return String.join(".", names);
  }

  /** The canonical name. */
  public String qualifiedName() {
    return packageName.isEmpty() ? nestedName() : packageName + "." + nestedName();
  }

  /** The type that this one is nested in. */
  public TypeRef enclosing() {
    return new TypeRef(packageName, names.subList(0, names.size() - 1));
  }
}
