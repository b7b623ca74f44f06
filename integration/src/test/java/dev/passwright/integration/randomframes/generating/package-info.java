/** Declarations of frames as plain values, their source, and random ones. */
@NullMarked
package dev.passwright.integration.randomframes.generating;

import org.jspecify.annotations.NullMarked;
