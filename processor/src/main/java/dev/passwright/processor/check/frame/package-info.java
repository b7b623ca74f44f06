/** The rules of a declared frame. Those that a pass has too are in the package above. */
@NullMarked
package dev.passwright.processor.check.frame;

import org.jspecify.annotations.NullMarked;
