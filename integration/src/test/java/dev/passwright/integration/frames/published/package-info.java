/**
 * Frames in the shapes of public renderers, each credited at its declaration. The shapes are their
 * authors'; the declarations and shaders are ours.
 *
 * <p>A declaration has a {@code Renderer} beside it, which says apart from the declaration what the
 * screen has to show. Most fixed sizes are far smaller than the originals', to spare the software
 * drivers.
 */
package dev.passwright.integration.frames.published;
