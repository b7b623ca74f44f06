package dev.passwright.integration.flow;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;

/** A pass with a run-time format, and three subpasses of which one is secondary. */
@RenderPass
public interface Overlay {
  @Attachment(format = Format.RUNTIME_COLOR, after = Use.PRESENT)
  interface Screen {}

  @Subpass(color = Screen.class)
  interface Panels {}

  @Subpass(color = Screen.class, contents = Contents.SECONDARY)
  interface Text {}

  @Subpass(color = Screen.class)
  interface Cursor {}
}
