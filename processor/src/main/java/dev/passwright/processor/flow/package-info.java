/**
 * The javac plugin, which follows recorder states through method bodies.
 *
 * <p>{@code Survey} finds the bodies that move a recorder. {@code Statements} and {@code
 * Expressions} walk one, keeping a {@code World} for each distinct path; {@code Calls} applies the
 * moves. Where something is unknown, knowledge or paths are dropped, which can only hide a finding.
 *
 * <p>Depends on the exported {@code com.sun.source} API alone, and knows the runtime only by name.
 */
@NullMarked
package dev.passwright.processor.flow;

import org.jspecify.annotations.NullMarked;
