/**
 * A whole frame in one declaration: culling by compute, cascaded shadows, a reflection, sunbeams,
 * temporal anti-aliasing, a bloom chain and tone mapping.
 */
@NullMarked
package dev.passwright.sample.scenes.lake;

import org.jspecify.annotations.NullMarked;
