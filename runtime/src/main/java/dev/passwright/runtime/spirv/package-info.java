/**
 * Reads from SPIR-V what an entry point takes and gives. It is no validator: it checks what it
 * reads, and skips the rest. Internal; depends on nothing but Vulkan's constants.
 */
@NullMarked
package dev.passwright.runtime.spirv;

import org.jspecify.annotations.NullMarked;
