/**
 * A lake in the mountains at sunset, as meshes and their many instances. Lengths are in metres, and
 * the water is at y = 0.
 *
 * <p>Depends on the world and on JOML, and knows nothing of Vulkan.
 */
@NullMarked
package dev.passwright.sample.world.valley;

import org.jspecify.annotations.NullMarked;
