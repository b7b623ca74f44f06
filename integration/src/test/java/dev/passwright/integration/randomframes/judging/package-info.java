/**
 * What must come of a frame. The pixel model follows the manual, from a declaration to the values
 * that shaders read. The hazard model follows the Vulkan specification, and sees only commands.
 */
@NullMarked
package dev.passwright.integration.randomframes.judging;

import org.jspecify.annotations.NullMarked;
