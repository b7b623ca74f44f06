/** A Vulkan device with no validation layer, and the objects that an engine would have on it. */
@NullMarked
package dev.passwright.benchmarks.device;

import org.jspecify.annotations.NullMarked;
