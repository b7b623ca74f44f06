/** Multisampling with a sample count chosen at run time. Depends on the engine and the world. */
@NullMarked
package dev.passwright.sample.scenes.msaa;

import org.jspecify.annotations.NullMarked;
