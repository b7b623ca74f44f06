/**
 * The command line: chooses a scene, and renders it to a file or in a window.
 *
 * <p>May depend on every other package of the sample.
 */
@NullMarked
package dev.passwright.sample;

import org.jspecify.annotations.NullMarked;
