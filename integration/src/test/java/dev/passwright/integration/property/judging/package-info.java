/**
 * Models of the specification: of pixels, of defined contents and of hazards. They need no driver,
 * and depend on {@code generating}.
 */
@NullMarked
package dev.passwright.integration.property.judging;

import org.jspecify.annotations.NullMarked;
