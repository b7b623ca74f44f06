/**
 * A generated table in memory. Generated code fills the builders, and the rows are immutable.
 * Internal, and never calls Vulkan.
 */
@NullMarked
package dev.passwright.runtime.table;

import org.jspecify.annotations.NullMarked;
