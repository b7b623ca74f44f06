package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_SRGB;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.imageInfo;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_ALWAYS;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_REPLACE;

import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.system.MemoryStack;

/** The steps of a declared frame see stencil and arrays as those of a pass do. */
class FrameViewsTest {
  @Frame
  interface Outlined {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(format = D32_SFLOAT_S8_UINT)
    interface Z {}

    @Subpass(depth = Z.class)
    interface Mark {}

    @Subpass(color = Out.class, input = Z.class, stencilInput = Z.class)
    interface Shade {}
  }

  @Frame
  interface Rimmed {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(format = D32_SFLOAT_S8_UINT, clear = 0.2, clearStencil = 0x66)
    interface Z {}

    @Slice(of = Z.class, stencil = true)
    interface Marks {}

    @Skippable
    @Subpass(depth = Z.class)
    interface Mark {}

    @Subpass(
        color = Out.class,
        sampled = {Z.class, Marks.class})
    interface Shade {}
  }

  @Frame
  interface OneOfEach {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(
        format = D32_SFLOAT,
        size = {4, 4},
        array = true,
        clear = 0.4)
    interface Cascades {}

    @FrameImage(
        format = D32_SFLOAT,
        size = {4, 4},
        cube = true,
        array = true,
        clear = 0.2)
    interface Lamps {}

    @Slice(of = Cascades.class, layer = Slice.TURN)
    interface Cascade {}

    @Repeat
    @Subpass(depth = Cascade.class)
    interface Sun {}

    @Subpass(depth = Lamps.class)
    interface Lamp {}

    @Subpass(
        color = Out.class,
        sampled = {Cascades.class, Lamps.class})
    interface Shade {}
  }

  @Frame
  interface Trailed {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(format = R8G8B8A8_UNORM, clear = 1)
    interface Now {}

    @Slice(of = Now.class, previousFrame = true)
    interface Past {}

    @Subpass(color = Now.class)
    interface Draw {}

    @Subpass(color = Out.class, sampled = Past.class, contents = Contents.SECONDARY)
    interface Show {}
  }

  @Frame
  interface Decoded {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(format = R8G8B8A8_SRGB, clear = 1)
    interface Encoded {}

    @Subpass(color = Encoded.class)
    interface Draw {}

    @Subpass(color = Out.class, sampled = Encoded.class)
    interface Show {}
  }

  @OnEveryBackend(localRead = true)
  void depthAndStencilAreTwoInputs(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame =
          FrameViewsTest_OutlinedFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var mark = leftHalf(frame.markSubpass());
      var shade =
          shading(
                  frame.shadeSubpass(),
                  "outOut = vec4(subpassLoad(stencilZ).r / 255.0, subpassLoad(inZ).r, 0, 1);")
              .create();
      twice(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordMark(c -> c.bind(mark).draw(3))
                  .recordShade(c -> c.bind(shade).draw(3))
                  .end());
      assertPicture(
          headless.read(targets, Outlined.Out.class), (x, y) -> x < 8 ? 0xFF339900 : GREEN);
    }
  }

  @OnEveryBackend
  void depthAndStencilAreTwoTexturesAlsoWhereTheirStepIsSkipped(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame =
          FrameViewsTest_RimmedFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var mark = leftHalf(frame.markSubpass());
      var shade =
          shading(
                  frame.shadeSubpass(),
                  "vec2 at = gl_FragCoord.xy / 16; outOut = vec4(texture(texMarks, at).r / 255.0, texture(texZ, at).r, 0, 1);")
              .create();
      for (boolean marks : new boolean[] {true, false}) {
        twice(
            headless,
            commands ->
                frame
                    .recorder(commands)
                    .begin(targets)
                    .recordMark(marks, c -> c.bind(mark).draw(3))
                    .recordShade(c -> c.bind(shade).draw(3))
                    .end());
        assertPicture(
            headless.read(targets, Rimmed.Out.class),
            (x, y) -> marks && x < 8 ? 0xFF339900 : 0xFF663300);
      }
    }
  }

  @OnEveryBackend
  void arraysStayArraysWithOneLayerOrOneCube(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame =
          FrameViewsTest_OneOfEachFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      assertThat(frame.shadeSubpass().glsl())
          .contains("sampler2DArray texCascades", "samplerCubeArray texLamps");
      var shade =
          shading(
                  frame.shadeSubpass(),
                  "outOut = vec4(texture(texCascades, vec3(0)).r, texture(texLamps, vec4(1, 0, 0, 0)).r, 0, 1);")
              .create();
      twice(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordSun(c -> {})
                  .recordLamp(c -> {})
                  .recordShade(c -> c.bind(shade).draw(3))
                  .end());
      assertFilled(headless.read(targets, OneOfEach.Out.class), 0xFF663300);
    }
  }

  @OnEveryDriver
  void secondaryBufferIsRefusedWhereItsTextureIsAnother(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var frame = FrameViewsTest_TrailedFrame.on(headless.device()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var show = shading(frame.showSubpass(), "outOut = texture(texPast, vec2(0.5));").create();
      var draws = frame.showSubpass().secondary(headless.secondaryCommandBuffer());
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordDraw(c -> {})
                  .recordShow(
                      c -> c.execute(draws.record(c.targets(), it -> it.bind(show).draw(3))))
                  .end());
      // The next frame has the two images of the history the other way round.
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordDraw(c -> {})
                  .recordShow(
                      c ->
                          assertRefused(
                              IllegalArgumentException.class,
                              () -> c.execute(draws),
                              "Trailed.Show",
                              "other textures"))
                  .end());
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordDraw(c -> {})
                  .recordShow(c -> c.execute(draws))
                  .end());
      assertFilled(headless.read(targets, Trailed.Out.class), RED);
    }
  }

  @OnEveryDriver
  void mutableStorageImageCanBeSampledAsSrgb(Driver driver) {
    try (HeadlessDevice headless = driver.open();
        MemoryStack stack = stackPush()) {
      int usage =
          VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
              | VK_IMAGE_USAGE_SAMPLED_BIT
              | VK_IMAGE_USAGE_TRANSFER_DST_BIT
              | VK_IMAGE_USAGE_STORAGE_BIT;
      long linear =
          headless
              .device()
              .createImage(imageInfo(usage, stack).flags(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT))
              .handle();
      var srgb = headless.device().wrapImage(linear, VK_FORMAT_R8G8B8A8_SRGB, SIZE, SIZE, usage);
      var frame = FrameViewsTest_DecodedFrame.on(headless.device()).create();
      var targets = frame.targets(SIZE, SIZE).encodedImage(srgb).create();
      var show = shading(frame.showSubpass(), "outOut = texture(texEncoded, vec2(0.5));").create();
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordDraw(c -> {})
                  .recordShow(c -> c.bind(show).draw(3))
                  .end());
      assertFilled(headless.read(targets, Decoded.Out.class), RED);
    }
  }

  private static <X> Pipeline<X> leftHalf(SubpassHandle<X> subpass) {
    return shading(subpass, "if (gl_FragCoord.x > 8) discard; gl_FragDepth = 0.6;")
        .depthTest(VK_COMPARE_OP_ALWAYS)
        .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 0x33)
        .create();
  }
}
