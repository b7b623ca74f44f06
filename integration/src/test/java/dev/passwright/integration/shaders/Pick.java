package dev.passwright.integration.shaders;

import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Floats at location 0 and integers at location 1, which a second subpass reads as inputs. */
@RenderPass(inputSet = 1)
interface Pick {
  @Attachment(
      format = R8G8B8A8_UNORM,
      clear = {0, 0, 1, 1},
      after = TRANSFER_SOURCE)
  interface Color {}

  @Attachment(format = R32_UINT, clear = 7, after = TRANSFER_SOURCE)
  interface Id {}

  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Shown {}

  @Subpass(color = {Color.class, Id.class})
  interface Draw {}

  @Subpass(
      input = {Color.class, Id.class},
      color = Shown.class)
  interface Show {}
}
