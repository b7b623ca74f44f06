package dev.passwright.processor.read;

/** The annotations' names. The processor does not load them, so it needs no jar beside it. */
public final class Vocabulary {
  /** The package of the annotations, with its dot. */
  public static final String PREFIX = "dev.passwright.annotations.";

  /** Marks a pass. */
  public static final String RENDER_PASS = PREFIX + "RenderPass";

  /** Marks a frame. */
  public static final String FRAME = PREFIX + "Frame";

  /** Marks an attachment. */
  public static final String ATTACHMENT = PREFIX + "Attachment";

  /** Marks a subpass. */
  public static final String SUBPASS = PREFIX + "Subpass";

  /** Marks an image of a frame. */
  public static final String FRAME_IMAGE = PREFIX + "FrameImage";

  /** Marks a part of such an image. */
  public static final String SLICE = PREFIX + "Slice";

  /** Marks a step that copies or clears. */
  public static final String TRANSFER = PREFIX + "Transfer";

  static final String UNUSED = PREFIX + "Unused";
  static final String EXTERNAL = PREFIX + "External";

  private Vocabulary() {}
}
