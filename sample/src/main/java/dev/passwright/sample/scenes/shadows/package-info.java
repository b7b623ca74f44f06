/** A frame of three passes: shadow map, lit scene, overlay. Depends on the engine and the world. */
@NullMarked
package dev.passwright.sample.scenes.shadows;

import org.jspecify.annotations.NullMarked;
