package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Dependency;
import dev.passwright.annotations.External;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.function.Supplier;

/** Passes whose shaders reach textures and buffers through the user's own descriptor sets. */
class UserDescriptorsTest {
  @RenderPass(name = "Fog")
  interface Fog {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT, before = TRANSFER_SOURCE, after = TRANSFER_SOURCE)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class, sampled = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "Voxels")
  interface Voxels {
    @Subpass(
        dependencies = {
          @Dependency(
              from = External.class,
              srcStage = Stage.FRAGMENT_SHADER,
              srcAccess = Access.SHADER_WRITE,
              dstStage = Stage.FRAGMENT_SHADER,
              dstAccess = {Access.SHADER_READ, Access.SHADER_WRITE}),
          @Dependency(
              to = External.class,
              srcStage = Stage.FRAGMENT_SHADER,
              srcAccess = Access.SHADER_WRITE,
              dstStage = Stage.HOST,
              dstAccess = Access.HOST_READ)
        })
    interface Count {}
  }

  // gfx-rs/wgpu 5231
  @OnEveryBackend
  void depthThatIsTestedAndSampledIsReadOnlyAndHandedBackIntact(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = FogRenderPass.on(headless.device()).backend(setup.backend()).create();
      Image depth = headless.createImage(VK_FORMAT_D32_SFLOAT, SIZE, SIZE);
      headless.prepare(depth, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, 0.6);
      var targets = pass.targets(SIZE, SIZE).depthImage(depth).create();
      int layout = targets.sampledLayout(Fog.Depth.class);
      var texture = user.textureSet(depth.sampledView(), layout);
      Supplier<PipelineBuilder<Fog.Main>> fog =
          () ->
              shading(
                      pass.mainSubpass(),
                      "layout(binding = 0) uniform sampler2D depth;",
                      "outColor = vec4(texture(depth, vec2(0.5)).r, 0, 0, 1); gl_FragDepth = gl_FragCoord.x < 8 ? 0.5 : 0.7;")
                  .setLayouts(texture.layout());
      var pipeline = fog.get().create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(pipeline)
                  .bindDescriptorSet(0, texture.handle())
                  .draw(3)
                  .end());

      assertThat(layout).isEqualTo(VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL);
      assertPicture(headless.read(targets, Fog.Color.class), (x, y) -> x < 8 ? 0xFF990000 : BLACK);
      assertThat(headless.read(targets, Fog.Depth.class).depth(1, 1)).isEqualTo(0.6f);
      var writing =
          user.pipelineInfo(pass.mainSubpass(), "outColor = vec4(1);")
              .pDepthStencilState(user.depthWritingState());
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.mainSubpass().createPipeline(writing),
          "Fog",
          "Main",
          "Depth");
      assertRefused(
          IllegalArgumentException.class,
          () -> fog.get().depthWrite(true).create(),
          "Fog",
          "Main",
          "Depth");
      assertThatThrownBy(() -> pass.targets(SIZE, SIZE).create())
          .hasMessageContainingAll("Fog", "Depth");
    }
  }

  // DiligentGraphics/DiligentCore 437
  @OnEveryBackend
  void passWithoutAttachmentsRunsItsShaderOnEveryPixel(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = VoxelsRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(5, 7).create();
      var counter = user.buffer(4);
      var set = user.storageSet(counter);
      var count =
          shading(
                  pass.countSubpass(),
                  "layout(binding = 0) buffer Counter { int count; };",
                  "atomicAdd(count, 1);")
              .setLayouts(set.layout())
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(count)
                  .bindDescriptorSet(0, set.handle())
                  .draw(3)
                  .end());
      headless.waitIdle();

      assertThat(counter.bytes().getInt(0)).isEqualTo(2 * 5 * 7);
    }
  }

  @OnEveryBackend(localRead = true)
  void inputsStayBoundAcrossPipelinesWithDifferentLayouts(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets targets = scene.targets();
      var tint = user.buffer(4);
      tint.bytes().putFloat(0, 0.4f);
      var set = user.storageSet(tint);
      var first =
          shading(
                  scene.pass.lightingSubpass(),
                  "outScreen = vec4(subpassLoad(inAlbedo).r, 0, 0, 1);")
              .create();
      var second =
          shading(
                  scene.pass.lightingSubpass(),
                  "layout(set = 1, binding = 0) readonly buffer Tint { float tint; };",
                  "outScreen = vec4(0, subpassLoad(inAlbedo).g * tint, 0, 0);")
              .setLayouts(set.layout())
              .pushConstants(VK_SHADER_STAGE_FRAGMENT_BIT, 4)
              .blend(Blend.PREMULTIPLIED)
              .create();

      twice(
          headless,
          commands ->
              scene
                  .pass
                  .recorder(commands)
                  .albedoClear(1, 1, 0, 1)
                  .begin(targets)
                  .nextLighting()
                  .bind(first)
                  .draw(3)
                  .bind(second)
                  .bindDescriptorSet(1, set.handle())
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Deferred.Screen.class), 0xFFFF6600);
    }
  }
}
