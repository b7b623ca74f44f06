package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.SAMPLED_VERTEX;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.BoundTexture;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** The targets own the descriptors of the textures that a pass binds. */
class BoundTexturesTest {
  @RenderPass(name = "Sources")
  interface Sources {
    @Attachment(
        format = R8G8B8A8_UNORM,
        clear = 0.2,
        after = {SAMPLED, SAMPLED_VERTEX})
    interface Tint {}

    @Attachment(format = D32_SFLOAT_S8_UINT, clear = 0.4, clearStencil = 0x66, after = SAMPLED)
    interface Z {}

    @Subpass(color = Tint.class, depth = Z.class)
    interface Draw {}
  }

  @RenderPass(
      name = "Mixes",
      inputSet = 1,
      bind = {
        @BoundTexture(value = Sources.Z.class, stencil = true),
        @BoundTexture(Sources.Tint.class),
        @BoundTexture(Mixes.Given.class)
      })
  interface Mixes {
    @Attachment(format = R8G8B8A8_UNORM, before = SAMPLED)
    interface Given {}

    @Attachment(format = R8G8B8A8_UNORM)
    interface Half {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Half.class, sampled = Sources.Tint.class)
    interface First {}

    @Subpass(
        color = Out.class,
        input = Half.class,
        sampled = {Given.class, Sources.Z.class})
    interface Second {}
  }

  @RenderPass(
      name = "Shades",
      bind = @BoundTexture(value = Sources.Z.class, array = true, compare = true))
  interface Shades {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Out.class, sampled = Sources.Z.class)
    interface Draw {}
  }

  @RenderPass(name = "Shows", bind = @BoundTexture(Shows.Given.class))
  interface Shows {
    @Attachment(format = R8G8B8A8_UNORM, before = SAMPLED)
    interface Given {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Out.class, sampled = Given.class, contents = Contents.SECONDARY)
    interface Draw {}
  }

  @OnEveryBackend(localRead = true)
  void texturesFollowTheInputsAndNeedNoSetOfTheUsers(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var sources = SourcesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var pass = MixesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var drawn = sources.targets(SIZE, SIZE).create();
      var targets =
          pass.targets(SIZE, SIZE).tintFrom(drawn).zFrom(drawn).givenImage(blue(headless)).create();
      var first =
          pass.firstSubpass()
              .pipeline()
              .vertexShader(
                  Glsl.vertex(
                      "#define PASSWRIGHT_NOT_FRAGMENT\n"
                          + pass.firstSubpass().glsl()
                          + """
              layout(location = 0) out vec4 tint;
              void main() {
                tint = textureLod(texTint, vec2(0.5), 0);
                gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1, (gl_VertexIndex & 2) * 2 - 1, 0, 1);
              }
              """))
              .fragmentShader(
                  Glsl.fragment(
                      pass.firstSubpass().glsl()
                          + "layout(location = 0) in vec4 tint; void main() { outHalf = tint; }"))
              .create();
      var second =
          shading(
                  pass.secondSubpass(),
                  "outOut = vec4(subpassLoad(inHalf).r, texture(texZ, vec2(0.5)).r / 255.0, texture(texGiven, vec2(0.5)).ba);")
              .create();
      twice(
          headless,
          commands -> {
            sources.recorder(commands).begin(drawn).end();
            pass.recorder(commands)
                .begin(targets)
                .bind(first)
                .draw(3)
                .nextSecond()
                .bind(second)
                .draw(3)
                .end();
          });
      assertFilled(headless.read(targets, Mixes.Out.class), 0xFF3366FF);

      var layered = sources.targets(SIZE, SIZE).layers(2).create();
      assertRefused(
          IllegalArgumentException.class,
          pass.targets(SIZE, SIZE).tintFrom(layered).zFrom(drawn).givenImage(blue(headless))
              ::create,
          "Mixes.Tint",
          "2 layers",
          "array = true");
      Image integers = headless.createImage(VK_FORMAT_R8G8B8A8_UINT, SIZE, SIZE);
      assertRefused(
          IllegalArgumentException.class,
          pass.targets(SIZE, SIZE).tintFrom(drawn).zFrom(drawn).givenImage(integers)::create,
          "Mixes.Given",
          "R8G8B8A8_UINT");
    }
  }

  @OnEveryBackend
  void arrayOfShadowMapsStaysAnArrayWithOneLayer(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var sources = SourcesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var pass = ShadesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var shade =
          shading(
                  pass.drawSubpass(),
                  "outOut = vec4(texture(texZ, vec4(0.5, 0.5, 0, gl_FragCoord.x < 8 ? 0.3 : 0.5)), 0, 0, 1);")
              .create();
      for (int layers : new int[] {3, 1}) {
        var drawn = sources.targets(SIZE, SIZE).layers(layers).create();
        var targets = pass.targets(SIZE, SIZE).zFrom(drawn).create();
        twice(
            headless,
            commands -> {
              sources.recorder(commands).begin(drawn).end();
              pass.recorder(commands).begin(targets).bind(shade).draw(3).end();
            });
        assertPicture(headless.read(targets, Shades.Out.class), (x, y) -> x < 8 ? RED : BLACK);
      }
      assertRefused(
          IllegalArgumentException.class,
          shading(
                  pass.drawSubpass(),
                  "layout(binding = 0) uniform sampler2D flat2;",
                  "outOut = texture(flat2, vec2(0));")
              ::create,
          "flat2");
    }
  }

  @OnEveryDriver
  void usersSamplerReplacesTheDefaultAndSecondaryBuffersKnowIt(Driver driver) {
    try (HeadlessDevice headless = driver.open();
        MemoryStack stack = stackPush()) {
      long[] bordered = {0};
      vkCreateSampler(
          headless.vk(),
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER)
              .borderColor(VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK),
          null,
          bordered);
      var pass = ShowsRenderPass.on(headless.device()).create();
      var builder = pass.targets(SIZE, SIZE).givenImage(blue(headless));
      var usual = builder.create();
      var alike = builder.create();
      var own = builder.sampler(Shows.Given.class, bordered[0]).create();
      var beyond =
          shading(pass.drawSubpass(), "outOut = texture(texGiven, vec2(2, 0.5));").create();
      var clamps =
          pass.drawSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(usual, it -> it.bind(beyond).draw(3));
      var borders =
          pass.drawSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(own, it -> it.bind(beyond).draw(3));
      submit(
          headless,
          commands -> {
            pass.recorder(commands).begin(alike).execute(clamps).end();
            var open = pass.recorder(commands).begin(own);
            assertRefused(
                IllegalArgumentException.class, () -> open.execute(clamps), "other textures");
            open.execute(borders).end();
          });
      assertFilled(headless.read(alike, Shows.Out.class), BLUE);
      assertFilled(headless.read(own, Shows.Out.class), BLACK);
      assertRefused(
          IllegalArgumentException.class,
          () -> builder.sampler(Shows.Out.class, bordered[0]),
          "Shows.Out",
          "bind");
      vkDestroySampler(headless.vk(), bordered[0], null);
    }
  }

  private static Image blue(HeadlessDevice headless) {
    Image image = screen(headless);
    headless.prepare(image, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, 0, 0, 1, 1);
    return image;
  }
}
