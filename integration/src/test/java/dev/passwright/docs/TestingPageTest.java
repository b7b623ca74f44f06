package dev.passwright.docs;

import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_1_0;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The code of docs/testing.md. */
class TestingPageTest {
  @RenderPass(name = "Splash")
  interface Splash {
    @Attachment(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @Subpass(color = Screen.class)
    interface Main {}
  }

  @Test
  void splashIsRed() {
    try (HeadlessDevice headless = HeadlessDevice.create()) {
      Image screen = headless.createImage(VK_FORMAT_R8G8B8A8_UNORM, 64, 64);
      var pass = SplashRenderPass.on(headless.device()).screenFormat(screen.format()).create();
      var targets = pass.targets(64, 64).screenImage(screen).create();

      for (int frame = 0; frame < 2; frame++) {
        VkCommandBuffer commands = headless.beginCommands();
        pass.recorder(commands).screenClear(1, 0, 0, 1).begin(targets).end();
        headless.submit(commands); // does not wait, so both frames are in flight
      }

      assertEquals(0xFFFF0000, headless.read(targets, Splash.Screen.class).argb(0, 0));
    } // fails on any validation message, and on any Vulkan object left behind
  }

  @Test
  void oldDeviceGetsARenderPass() {
    try (HeadlessDevice old = HeadlessDevice.builder().apiVersion(VK_API_VERSION_1_0).create()) {
      var pass = SplashRenderPass.on(old.device()).screenFormat(VK_FORMAT_R8G8B8A8_UNORM).create();
      assertEquals(Backend.RENDER_PASS, pass.backend());
    }
  }
}
