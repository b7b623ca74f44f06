/** What javac refuses of a recording: through the generated types, and through the plugin. */
@NullMarked
package dev.passwright.integration.flow;

import org.jspecify.annotations.NullMarked;
