package dev.passwright.integration.headless;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * MoltenVK loses what is in lazily allocated memory between two subpasses. Only transient images
 * get such memory. A device is made to say that it is Apple's.
 */
class LazyMemoryTest {
  @RenderPass(name = "Lazy")
  interface Lazy {
    @Attachment(format = R8G8B8A8_UNORM, after = Use.SAMPLED)
    interface Color {}

    @Attachment(format = D32_SFLOAT)
    interface Shared {}

    @Attachment(format = D32_SFLOAT)
    interface Own {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Opaque {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Glass {}

    @Subpass(color = Color.class, depth = Own.class)
    interface Cockpit {}
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void depthOfTwoSubpassesIsTransientExceptOnMoltenVk(boolean moltenVk) {
    try (Interceptor faked = new Interceptor(Driver.SWIFTSHADER.open());
        RenderDevice device = moltenVk ? faked.wrapAsMoltenVk() : faked.headless().device()) {
      LazyTargets targets =
          LazyRenderPass.on(device).backend(Backend.RENDER_PASS).create().targets(8, 8).create();

      assertThat(isTransient(targets.sharedImage())).isEqualTo(!moltenVk);
      assertThat(isTransient(targets.ownImage())).isTrue();
    }
  }

  private static boolean isTransient(Image image) {
    return (image.usage() & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) != 0;
  }
}
