package dev.passwright.processor.model;

import java.util.List;

/**
 * A declared frame.
 *
 * @param firstStates for each pass, the simple name of the state that its recorder begins in
 */
public record FrameModel(
    TypeRef type, Stem stem, List<PassModel> passes, List<String> firstStates) {}
