/** Makes declarations from seeds or source text, says what each means, and compiles them. */
@NullMarked
package dev.passwright.integration.property.generating;

import org.jspecify.annotations.NullMarked;
