/**
 * Turns {@code javax.lang.model} into the model, and findings back into compiler messages. The only
 * package that looks at elements. Depends on {@code model} and {@code check}.
 */
@NullMarked
package dev.passwright.processor.read;

import org.jspecify.annotations.NullMarked;
