/** Who owns what, and in which order it is destroyed. Internal, and depends on nothing else. */
@NullMarked
package dev.passwright.runtime.lifetime;

import org.jspecify.annotations.NullMarked;
