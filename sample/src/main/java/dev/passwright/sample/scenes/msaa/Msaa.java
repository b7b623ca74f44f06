package dev.passwright.sample.scenes.msaa;

import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Format.X8_D24_UNORM_PACK32;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;

// spotless:off
/** If the count turns out to be 1, the subpass draws straight to the screen. */
@RenderPass
public interface Msaa {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)            interface Screen {}
  @Attachment(formatOf = Screen.class, samples = RUNTIME_SAMPLES) interface Samples {}
  @Attachment(format = {D32_SFLOAT, X8_D24_UNORM_PACK32}, samples = RUNTIME_SAMPLES)
  interface Depth {}

  @Subpass(color = Samples.class, depth = Depth.class,
           resolve = @Resolve(from = Samples.class, to = Screen.class))
  interface Draw {}
}
// spotless:on
