/**
 * The rules that a declaration has to keep, and the one catalogue of findings. Depends on {@code
 * model} alone.
 */
@NullMarked
package dev.passwright.processor.check;

import org.jspecify.annotations.NullMarked;
