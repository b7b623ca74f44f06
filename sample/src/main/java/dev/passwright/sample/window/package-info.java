/**
 * A GLFW window, its swapchain and the loop that presents to it.
 *
 * <p>Depends on the engine, and on no particular scene.
 */
@NullMarked
package dev.passwright.sample.window;

import org.jspecify.annotations.NullMarked;
