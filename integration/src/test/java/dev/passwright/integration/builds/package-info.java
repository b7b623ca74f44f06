/**
 * Passwright in users' builds: the packaged jars under each build tool, and the processor under
 * each compiler, locale and encoding. Projects are made outside the checkout.
 */
package dev.passwright.integration.builds;
