/**
 * The annotation processor: {@code read}, {@code check}, {@code plan}, then {@code write} and
 * {@code report}. Nothing in it is API.
 */
@NullMarked
package dev.passwright.processor;

import org.jspecify.annotations.NullMarked;
