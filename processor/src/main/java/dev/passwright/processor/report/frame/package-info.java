/**
 * The report of a frame that declares its steps. The page holds the JSON's plan, and its script
 * follows one path through that as the runtime does. The scripts are resources of the package
 * above.
 */
@NullMarked
package dev.passwright.processor.report.frame;

import org.jspecify.annotations.NullMarked;
