package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.A4R4G4B4_UNORM_PACK16;
import static dev.passwright.annotations.Format.A8_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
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
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;

/** Views, slices, formats and usages beyond the plain 2D image. */
class ImageKindsTest {
  @RenderPass(name = "Stamp")
  interface Stamp {
    @Attachment(format = D32_SFLOAT_S8_UINT, clear = 0.4, clearStencil = 0x33, after = SAMPLED)
    interface Z {}

    @Subpass(depth = Z.class)
    interface Draw {}
  }

  @RenderPass(name = "Look")
  interface Look {
    @Attachment(format = RUNTIME_COLOR, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Out.class)
    interface Draw {}
  }

  @RenderPass(name = "Haze")
  interface Haze {
    @Attachment(format = R8G8B8A8_UNORM, before = SAMPLED, after = SAMPLED, load = Load.CLEAR)
    interface Slice {}

    @Subpass(color = Slice.class)
    interface Draw {}
  }

  @RenderPass(name = "Packed")
  interface Packed {
    @Attachment(
        format = {A8_UNORM, A4R4G4B4_UNORM_PACK16, R8G8B8A8_UNORM},
        clear = {0, 0, 0, 1},
        after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Out.class)
    interface Draw {}
  }

  @SuppressWarnings("passwright:StoredAndResolved")
  @RenderPass(name = "KeptSamples")
  interface KeptSamples {
    @Attachment(format = R8G8B8A8_UNORM, samples = 4, clear = 1, after = SAMPLED)
    interface Many {}

    @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
    interface One {}

    @Subpass(color = Many.class, resolve = @Resolve(from = Many.class, to = One.class))
    interface Draw {}
  }

  @SuppressWarnings("passwright:WrittenNeverRead")
  @RenderPass(name = "TwoSteps")
  interface TwoSteps {
    @Attachment(format = D32_SFLOAT)
    interface Shared {}

    @Attachment(format = R8G8B8A8_UNORM)
    interface Scratch {}

    @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
    interface Out {}

    @Subpass(color = Scratch.class, depth = Shared.class)
    interface First {}

    @Subpass(color = Out.class, depth = Shared.class)
    interface Second {}
  }

  @OnEveryBackend
  void stencilAndArrayViewsServeAsTextures(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var stamp = StampRenderPass.on(headless.device()).backend(setup.backend()).create();
      var stamped = stamp.targets(SIZE, SIZE).create();
      submit(headless, commands -> stamp.recorder(commands).begin(stamped).end());
      Image image = stamped.zImage();
      int layout = stamped.sampledLayout(Stamp.Z.class);
      assertFilled(
          look(
              headless,
              user.textureSet(image.stencilView(), layout),
              "usampler2D",
              "vec4(texture(it, vec2(0.5)).r / 255.0, 0, 0, 1)"),
          0xFF330000);
      assertFilled(
          look(
              headless,
              user.textureSet(image.stencilArrayView(), layout),
              "usampler2DArray",
              "vec4(texture(it, vec3(0)).r / 255.0, 0, 0, 1)"),
          0xFF330000);
      assertFilled(
          look(
              headless,
              user.textureSet(image.sampledArrayView(), layout),
              "sampler2DArray",
              "vec4(texture(it, vec3(0)).r, 0, 0, 1)"),
          0xFF660000);
      assertRefused(IllegalStateException.class, screen(headless)::stencilView, "no stencil");
    }
  }

  @OnEveryBackend
  void eachSliceOfAVolumeIsDrawnAndTheOthersStay(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var info =
          imageInfo(
                  VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                      | VK_IMAGE_USAGE_SAMPLED_BIT
                      | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                  user.stack())
              .imageType(VK_IMAGE_TYPE_3D);
      info.extent().depth(4);
      assertRefused(
          IllegalArgumentException.class,
          () -> headless.device().createImage(info),
          "2D_ARRAY_COMPATIBLE");
      Image volume =
          headless.device().createImage(info.flags(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT));
      headless.prepare(volume, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, 0, 0, 1, 1);
      var fog = HazeRenderPass.on(headless.device()).backend(setup.backend()).create();
      var second = fog.targets(SIZE, SIZE).sliceImage(volume.layer(1)).create();
      var fourth = fog.targets(SIZE, SIZE).sliceImage(volume.layer(3)).create();
      twice(
          headless,
          commands -> {
            var recorder = fog.recorder(commands);
            recorder.sliceClear(1, 0, 0, 1).begin(second).end();
            recorder.sliceClear(0, 1, 0, 1).begin(fourth).end();
          });
      Pixels slices =
          look(
              headless,
              user.textureSet(volume.sampledView(), VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL),
              "sampler3D",
              "texelFetch(it, ivec3(1, 1, int(gl_FragCoord.x) / 4), 0)");
      assertPicture(slices, (x, y) -> new int[] {BLUE, RED, BLUE, GREEN}[x / 4]);
    }
  }

  @OnEveryDriver
  void formatsOfLaterVersionsAreCandidatesWhereTheDeviceHasThem(Driver driver) {
    for (int version : new int[] {VK_API_VERSION_1_2, VK_API_VERSION_1_3}) {
      try (HeadlessDevice headless = driver.builder().apiVersion(version).create()) {
        var pass = PackedRenderPass.on(headless.device()).create();
        var targets = pass.targets(SIZE, SIZE).create();
        submit(headless, commands -> pass.recorder(commands).begin(targets).end());
        assertThat(headless.read(targets, Packed.Out.class).get(1, 1, 3)).isEqualTo(1);
        assertThat(pass.format(Packed.Out.class))
            .isEqualTo(version == VK_API_VERSION_1_3 ? VK_FORMAT_A4R4G4B4_UNORM_PACK16 : RGBA);
      }
    }
  }

  @OnEveryBackend
  void mutableStorageImageCanBeWrappedAsSrgb(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        MemoryStack stack = stackPush()) {
      int usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
      Image linear =
          headless
              .device()
              .createImage(
                  imageInfo(usage | VK_IMAGE_USAGE_STORAGE_BIT, stack)
                      .flags(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT));
      var pass =
          LookRenderPass.on(headless.device())
              .outFormat(VK_FORMAT_R8G8B8A8_SRGB)
              .backend(setup.backend())
              .create();
      var grey = shading(pass.drawSubpass(), "outOut = vec4(0.2158605, 0, 0, 1);").create();
      for (int told : new int[] {usage, linear.usage()}) {
        Image srgb =
            headless.device().wrapImage(linear.handle(), VK_FORMAT_R8G8B8A8_SRGB, SIZE, SIZE, told);
        var targets = pass.targets(SIZE, SIZE).outImage(srgb).create();
        submit(
            headless, commands -> pass.recorder(commands).begin(targets).bind(grey).draw(3).end());
        assertFilled(headless.read(linear, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL), 0xFF800000);
      }
    }
  }

  @OnEveryDriver
  void wishForStorageSparesMultisampledImagesWithoutTheFeature(Driver driver) {
    try (HeadlessDevice headless =
        driver.builder().without("shaderStorageImageMultisample").create()) {
      headless.device().addKeptImageUsage(VK_IMAGE_USAGE_STORAGE_BIT);
      var pass = KeptSamplesRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      submit(headless, commands -> pass.recorder(commands).begin(targets).end());
      assertFilled(headless.read(targets, KeptSamples.One.class), RED);
      assertThat(targets.manyImage().usage() & VK_IMAGE_USAGE_STORAGE_BIT).isZero();
      assertThat(targets.oneImage().usage() & VK_IMAGE_USAGE_STORAGE_BIT).isNotZero();
    }
  }

  @Test
  void moltenVkGetsLazyMemoryOnlyForWhatOneSubpassUses() {
    try (var calls = new Interceptor(Driver.SWIFTSHADER.open());
        RenderDevice molten = calls.wrapAsMoltenVk()) {
      assertThat(lazy(calls.headless().device())).containsExactly(true, true);
      assertThat(lazy(molten)).containsExactly(false, true);
    }
  }

  /** Whether the shared image and the scratch image may get lazily allocated memory. */
  private static List<Boolean> lazy(RenderDevice device) {
    var targets =
        TwoStepsRenderPass.on(device)
            .backend(Backend.RENDER_PASS)
            .create()
            .targets(SIZE, SIZE)
            .create();
    return Stream.of(TwoSteps.Shared.class, TwoSteps.Scratch.class)
        .map(it -> (targets.image(it).usage() & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) != 0)
        .toList();
  }

  /** Draws an expression of the texture {@code it}. */
  private static Pixels look(
      HeadlessDevice headless, UserObjects.UserSet texture, String type, String color) {
    var pass = LookRenderPass.on(headless.device()).outFormat(RGBA).create();
    var targets = pass.targets(SIZE, SIZE).create();
    var show =
        shading(
                pass.drawSubpass(),
                "layout(binding = 0) uniform " + type + " it;",
                "outOut = " + color + ";")
            .setLayouts(texture.layout())
            .create();
    submit(
        headless,
        commands ->
            pass.recorder(commands)
                .begin(targets)
                .bind(show)
                .bindDescriptorSet(0, texture.handle())
                .draw(3)
                .end());
    return headless.read(targets, Look.Out.class);
  }
}
