/**
 * What the scenes show, as plain data: shapes, materials, lights and cameras.
 *
 * <p>Depends on JOML, and knows nothing of Vulkan.
 */
@NullMarked
package dev.passwright.sample.world;

import org.jspecify.annotations.NullMarked;
