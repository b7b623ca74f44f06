package dev.passwright.annotations;

/** What the pipelines of a subpass may do to depth or to stencil. */
public enum AspectAccess {
  /**
   * {@link #READ} if the subpass also has the attachment as input or texture; else {@link #WRITE}.
   */
  AUTO,
  /** Test and write. */
  WRITE,
  /** Test only. */
  READ,
  /** Neither. */
  NONE
}
