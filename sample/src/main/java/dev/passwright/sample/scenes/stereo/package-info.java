/** Two eyes in one draw, by multiview. Depends on the engine and the world. */
@NullMarked
package dev.passwright.sample.scenes.stereo;

import org.jspecify.annotations.NullMarked;
