/** Runs a random frame through its generated classes, as an application would. */
@NullMarked
package dev.passwright.integration.randomframes.driving;

import org.jspecify.annotations.NullMarked;
