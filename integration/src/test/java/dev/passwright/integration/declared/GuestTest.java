package dev.passwright.integration.declared;

import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.imageInfo;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCreateSampler;
import static org.lwjgl.vulkan.VK10.vkDestroySampler;

import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** A frame inside an engine that has images, samplers, descriptors and commands of its own. */
class GuestTest {
  private static final String SUM =
      "outCanvas = texture(texVideo, vec2(0.5)) + texture(texTint, vec2(0.5));";

  @OnEveryBackend
  void aFrameStartsFromTheUsersImagesAndEndsInThem(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = GuestFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = targets(headless, frame).create();
      var overlay = shading(frame.overlaySubpass(), SUM).create();

      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordPaint(false, c -> {})
                  .recordOverlay(true, c -> c.scissor(0, 0, 4, SIZE).bind(overlay).draw(3))
                  .end());

      assertThat(targets.finalLayout(Guest.Canvas.class))
          .isEqualTo(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
      assertThat(targets.finalLayout(Guest.Video.class))
          .isEqualTo(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
      assertPicture(
          headless.read(targets, Guest.Canvas.class), (x, y) -> x < 4 ? RED | BLUE : GREEN);
      assertFilled(headless.read(targets, Guest.Video.class), RED);
    }
  }

  @OnEveryBackend
  void theImagesAreHandedOverEvenIfEveryStepIsSkipped(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = GuestFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = targets(headless, frame).create();

      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordPaint(false, c -> {})
                  .recordOverlay(false, c -> {})
                  .end());

      assertFilled(headless.read(targets, Guest.Canvas.class), GREEN);
    }
  }

  @OnEveryBackend
  void aNewClearValueCountsWhetherOrNotItsStepRuns(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = GuestFrame.on(headless.device()).backend(setup.backend()).create();
      var overlay = shading(frame.overlaySubpass(), SUM).create();
      for (boolean paint : new boolean[] {false, true}) {
        var targets = targets(headless, frame).create();
        submit(
            headless,
            commands ->
                frame
                    .recorder(commands)
                    .tintClear(0, 1, 0, 1)
                    .begin(targets)
                    .recordPaint(paint, c -> {})
                    .recordOverlay(true, c -> c.bind(overlay).draw(3))
                    .end());
        assertFilled(headless.read(targets, Guest.Canvas.class), RED | GREEN);
      }
    }
  }

  @OnEveryBackend
  void aSamplerCanBeReplaced(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        MemoryStack stack = stackPush()) {
      var frame = GuestFrame.on(headless.device()).backend(setup.backend()).create();
      var info =
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER)
              .borderColor(VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE);
      long[] bordered = new long[1];
      assertThat(vkCreateSampler(headless.vk(), info, null, bordered)).isZero();
      var beyond =
          shading(frame.overlaySubpass(), "outCanvas = texture(texVideo, vec2(2, 0.5));").create();
      var plain = targets(headless, frame).create();
      var replaced = targets(headless, frame).sampler(Guest.Video.class, bordered[0]).create();

      for (var targets : List.of(plain, replaced)) {
        submit(
            headless,
            commands ->
                frame
                    .recorder(commands)
                    .begin(targets)
                    .recordPaint(false, c -> {})
                    .recordOverlay(true, c -> c.bind(beyond).draw(3))
                    .end());
      }

      assertFilled(headless.read(plain, Guest.Canvas.class), RED);
      assertFilled(headless.read(replaced, Guest.Canvas.class), RED | GREEN | BLUE);
      vkDestroySampler(headless.vk(), bordered[0], null);
    }
  }

  @OnEveryBackend
  void anEngineWithItsOwnDescriptorsTakesTheViews(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var frame =
          GuestFrame.on(headless.device()).withoutDescriptors().backend(setup.backend()).create();
      var targets = targets(headless, frame).create();
      long[] views = targets.views(Guest.Tint.class);
      var set = user.textureSet(views[0], VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
      var overlay =
          frame
              .overlaySubpass()
              .pipeline()
              .setLayouts(set.layout())
              .vertexShader(Glsl.fullScreen(0.5))
              .fragmentShader(
                  Glsl.fragment(
                      """
              layout(binding = 0) uniform sampler2D own;
              layout(location = 0) out vec4 canvas;
              void main() { canvas = texture(own, vec2(0.5)); }
              """))
              .create();

      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordPaint(true, c -> c.clearTint(1, 0, 1, 1))
                  .recordOverlay(
                      true,
                      c -> {
                        assertThat(views).containsExactly(c.view(Guest.Tint.class));
                        assertThat(c.layout(Guest.Tint.class))
                            .isEqualTo(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
                        vkCmdDraw(
                            c.bind(overlay).bindDescriptorSet(0, set.handle()).commandBuffer(),
                            3,
                            1,
                            0,
                            0);
                      })
                  .end());

      assertThat(frame.overlaySubpass().inputSetLayout()).isEqualTo(VK_NULL_HANDLE);
      assertFilled(headless.read(targets, Guest.Canvas.class), RED | BLUE);
    }
  }

  @OnEveryBackend
  void theUsersCubeIsSampledAsOne(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        MemoryStack stack = stackPush()) {
      var frame = SkyFrame.on(headless.device()).backend(setup.backend()).create();
      var info =
          imageInfo(VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT, stack)
              .arrayLayers(6);
      Image flat = headless.device().createImage(info);
      Image cube = headless.device().createImage(info.flags(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT));
      for (int face = 0; face < 6; face++) {
        headless.prepare(
            cube.layer(face), VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, face == 3 ? 0 : 1, 1, 0, 1);
      }
      var look =
          shading(frame.lookSubpass(), "outView = texture(texBox, vec3(0, -1, 0));").create();
      var targets = frame.targets(SIZE, SIZE).boxImage(cube).create();

      twice(
          headless,
          commands ->
              frame.recorder(commands).begin(targets).recordLook(c -> c.bind(look).draw(3)).end());

      assertFilled(headless.read(targets, Sky.View.class), GREEN);
      assertRefused(
          IllegalArgumentException.class,
          () -> frame.targets(SIZE, SIZE).boxImage(flat).create(),
          "Sky.Box",
          "VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT");
    }
  }

  /** Targets with a red video and a green canvas. */
  private static GuestTargets.Builder targets(HeadlessDevice headless, GuestFrame frame) {
    Image video = screen(headless);
    Image canvas = screen(headless);
    headless.prepare(video, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, 0, 0, 1);
    headless.prepare(canvas, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, 0, 1, 0, 1);
    return frame.targets(SIZE, SIZE).videoImage(video).canvasImage(canvas);
  }
}
