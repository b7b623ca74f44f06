/**
 * Runs any declaration on real drivers, and judges its report by models of the specification. It
 * depends on the public API and the JSON report alone, so that it cannot share the planner's
 * errors.
 */
@NullMarked
package dev.passwright.integration.property;

import org.jspecify.annotations.NullMarked;
