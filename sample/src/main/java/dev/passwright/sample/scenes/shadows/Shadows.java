package dev.passwright.sample.scenes.shadows;

import dev.passwright.annotations.Frame;

/** The recorder of this frame allows its passes in this order alone. */
@Frame({Sun.class, Lit.class, Overlay.class})
public interface Shadows {}
