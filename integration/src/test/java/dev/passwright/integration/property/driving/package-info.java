/**
 * Runs a compiled declaration on a device, as an application would. Depends on {@code generating},
 * and on {@code judging} for the pixels to expect.
 */
@NullMarked
package dev.passwright.integration.property.driving;

import org.jspecify.annotations.NullMarked;
