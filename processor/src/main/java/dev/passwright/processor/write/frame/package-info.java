/** Writes the classes and the GLSL of a declared frame. */
@NullMarked
package dev.passwright.processor.write.frame;

import org.jspecify.annotations.NullMarked;
