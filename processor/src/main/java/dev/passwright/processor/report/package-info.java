/**
 * Turns a plan into the files of {@code -Apasswright.report}. Depends on {@code model}, {@code
 * check} and {@code plan}.
 */
@NullMarked
package dev.passwright.processor.report;

import org.jspecify.annotations.NullMarked;
