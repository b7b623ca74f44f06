/**
 * The vocabulary of a pass; start at {@link dev.passwright.annotations.RenderPass}. It depends on
 * nothing, and is not needed at run time.
 */
package dev.passwright.annotations;
