/** A declared frame as plain values: its images, their parts, and its steps in order. */
@NullMarked
package dev.passwright.processor.model.frame;

import org.jspecify.annotations.NullMarked;
