/** Reads a frame whose images and steps are nested in it. */
@NullMarked
package dev.passwright.processor.read.frame;

import org.jspecify.annotations.NullMarked;
