/**
 * A generated table in memory. Rows are filled once by generated code and only read afterwards.
 * Internal, and never calls Vulkan.
 */
@NullMarked
package dev.passwright.runtime.table;

import org.jspecify.annotations.NullMarked;
