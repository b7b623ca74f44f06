/**
 * Runs a declared frame. The table says what each use waits for on any path; this package knows
 * which path is taken, and so each layout and whether there are contents. Not exported.
 */
@NullMarked
package dev.passwright.runtime.frame;

import org.jspecify.annotations.NullMarked;
