/** Whole runs of {@code javac}, each a new process, on sources that are written for the purpose. */
@NullMarked
package dev.passwright.benchmarks.compiling;

import org.jspecify.annotations.NullMarked;
