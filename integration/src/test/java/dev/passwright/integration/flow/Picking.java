package dev.passwright.integration.flow;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;

/** A pass with an integer attachment, a run-time sample count and a secondary subpass. */
@RenderPass
public interface Picking {
  @Attachment(format = Format.R32_UINT, samples = Attachment.RUNTIME_SAMPLES, after = Use.SAMPLED)
  interface Ids {}

  @Subpass(color = Ids.class)
  interface Meshes {}

  @Subpass(color = Ids.class, contents = Contents.SECONDARY)
  interface Handles {}
}
