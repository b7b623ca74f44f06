/** Turns the calls that reach Vulkan into the events that the hazard model judges. */
@NullMarked
package dev.passwright.integration.randomframes.listening;

import org.jspecify.annotations.NullMarked;
