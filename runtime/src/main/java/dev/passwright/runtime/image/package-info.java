/**
 * Images as values: their shapes, parts and views, and what targets ask of them. Internal; depends
 * on {@code table}, {@code backend} and {@code lifetime}.
 */
@NullMarked
package dev.passwright.runtime.image;

import org.jspecify.annotations.NullMarked;
