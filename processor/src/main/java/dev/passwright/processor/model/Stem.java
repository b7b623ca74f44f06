package dev.passwright.processor.model;

/** Where the classes of a pass or frame are generated, and how their names start. */
public record Stem(String packageName, String name, boolean isPublic) {}
