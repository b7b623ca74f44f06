/**
 * What a pass does to each image, whichever back end runs it: operations, layouts, accesses and
 * usage. Depends on {@code sync}.
 */
@NullMarked
package dev.passwright.processor.plan.image;

import org.jspecify.annotations.NullMarked;
