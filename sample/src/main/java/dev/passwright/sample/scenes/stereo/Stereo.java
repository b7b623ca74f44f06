package dev.passwright.sample.scenes.stereo;

import dev.passwright.annotations.Frame;

/** Both eyes at once, and then the two side by side. */
@Frame({Eyes.class, Mirror.class})
public interface Stereo {}
