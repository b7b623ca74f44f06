/** The sample's lake, beside the same frame in plain LWJGL: its time, memory and barriers. */
@NullMarked
package dev.passwright.benchmarks.lake;

import org.jspecify.annotations.NullMarked;
