/** Turns a plan into Java and GLSL text. Depends on {@code model} and {@code plan}. */
@NullMarked
package dev.passwright.processor.write;

import org.jspecify.annotations.NullMarked;
