/**
 * The descriptor set through which a step reads and writes its images. Internal; depends on {@code
 * backend} and {@code lifetime}.
 */
@NullMarked
package dev.passwright.runtime.descriptor;

import org.jspecify.annotations.NullMarked;
