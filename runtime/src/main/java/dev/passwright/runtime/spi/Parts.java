package dev.passwright.runtime.spi;

/** What the runtime hands to a generated constructor, which only passes it on to its base class. */
public interface Parts {}
