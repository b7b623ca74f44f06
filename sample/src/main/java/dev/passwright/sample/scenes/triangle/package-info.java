/** The smallest pass. Depends on the engine. */
@NullMarked
package dev.passwright.sample.scenes.triangle;

import org.jspecify.annotations.NullMarked;
