/**
 * Turns a table into Vulkan objects and commands, through render pass objects or dynamic rendering.
 * Internal: it works on raw handles that the public classes have checked.
 */
@NullMarked
package dev.passwright.runtime.backend;

import org.jspecify.annotations.NullMarked;
