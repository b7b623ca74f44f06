/** Declared frames on real drivers: what each feature draws, and how misuse is refused. */
package dev.passwright.integration.declared;
