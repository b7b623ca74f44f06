package dev.passwright.processor.model;

import java.util.List;

/**
 * A list of passes, as in {@code @Frame({A.class, B.class})}.
 *
 * @param firstStates for each pass, the simple name of the state that its recorder begins in
 */
public record PassListModel(
    TypeRef type, Stem stem, List<PassModel> passes, List<String> firstStates) {}
