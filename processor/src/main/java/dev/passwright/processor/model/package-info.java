/**
 * What the user declared, as immutable records whose references are resolved. Depends on nothing
 * else in the processor. The enums mirror those of the annotations, by name.
 */
@NullMarked
package dev.passwright.processor.model;

import org.jspecify.annotations.NullMarked;
