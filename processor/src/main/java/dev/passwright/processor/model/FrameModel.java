package dev.passwright.processor.model;

import java.util.List;

/** A declared frame: passes in order. */
public record FrameModel(TypeRef type, Stem stem, List<PassModel> passes) {}
