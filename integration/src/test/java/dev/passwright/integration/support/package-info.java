/**
 * What the integration tests share: the drivers, a shader compiler and a Java compiler. It depends
 * on the public API of the other modules, and on no test.
 */
@NullMarked
package dev.passwright.integration.support;

import org.jspecify.annotations.NullMarked;
