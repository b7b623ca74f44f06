package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;

@RenderPass
interface ResolvedDepth {
  @Attachment(format = R8G8B8A8_UNORM, samples = 4)
  interface Color {}

  @Attachment(format = D32_SFLOAT, samples = 4)
  interface Depth {}

  @Attachment(formatOf = Color.class, after = SAMPLED)
  interface FlatColor {}

  @Attachment(formatOf = Depth.class, after = SAMPLED)
  interface FlatDepth {}

  @Subpass(
      color = Color.class,
      depth = Depth.class,
      resolve = {
        @Resolve(from = Color.class, to = FlatColor.class),
        @Resolve(from = Depth.class, to = FlatDepth.class)
      })
  interface Main {}
}
