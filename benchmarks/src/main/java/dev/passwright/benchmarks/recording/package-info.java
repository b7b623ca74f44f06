/** The same commands recorded through Passwright and by hand, and JMH to time them in turns. */
@NullMarked
package dev.passwright.benchmarks.recording;

import org.jspecify.annotations.NullMarked;
