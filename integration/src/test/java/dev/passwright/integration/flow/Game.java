package dev.passwright.integration.flow;

import dev.passwright.annotations.Frame;

/** The frame that the cases record. */
@Frame({Scene.class, Overlay.class})
public interface Game {}
