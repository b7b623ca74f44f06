package dev.passwright.runtime;

/** What can be recorded into a secondary buffer of subpass {@code X}. */
public interface SecondaryCommands<X>
    extends InlineCommands<X, SecondaryCommands<X>, DrawCommands<X>> {
  /** Makes what was drawn so far visible to later draws, in a subpass that depends on itself. */
  SecondaryCommands<X> barrier();
}
