/**
 * The vocabulary of generated code, not for use by hand. Users' jars hold calls into it, so it only
 * ever grows.
 */
@NullMarked
package dev.passwright.runtime.spi;

import org.jspecify.annotations.NullMarked;
