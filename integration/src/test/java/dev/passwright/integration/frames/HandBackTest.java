package dev.passwright.integration.frames;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.SAMPLED_COMPUTE;
import static dev.passwright.annotations.Use.STORAGE;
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
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageCopy;

/**
 * The pass that starts an image is compiled without knowing how the last one leaves it, and in the
 * next frame still has to wait for that use.
 */
class HandBackTest {
  @RenderPass(name = "Paint")
  interface Paint {
    @Attachment(format = R8G8B8A8_UNORM, after = ATTACHMENT)
    interface Color {}

    @Attachment(format = D32_SFLOAT, after = ATTACHMENT)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "ForCopy")
  interface ForCopy {
    @Attachment(continues = Paint.Color.class, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = Color.class)
    interface Main {}
  }

  @RenderPass(name = "ForCompute")
  interface ForCompute {
    @Attachment(continues = Paint.Depth.class, after = SAMPLED_COMPUTE)
    interface Depth {}

    @Subpass(depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "ForTexture")
  interface ForTexture {
    @Attachment(continues = Paint.Depth.class, after = SAMPLED)
    interface Depth {}

    @Subpass(depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "Show")
  interface Show {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = Color.class, sampled = ForTexture.Depth.class)
    interface Main {}
  }

  @RenderPass(name = "ForStorage")
  interface ForStorage {
    @Attachment(continues = Paint.Color.class, after = STORAGE)
    interface Color {}

    @Subpass(color = Color.class)
    interface Main {}
  }

  @RenderPass(name = "Scribble")
  interface Scribble {
    @Subpass
    interface Main {}
  }

  private static final int FRAMES = 3;

  @OnEveryBackend
  void nextFrameWaitsForTheCopyOfTheLastPassesImage(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      List<Image> copies = copies(headless);

      copyEachFrame(headless, setup, copies);

      for (int frame = 0; frame < FRAMES; frame++) {
        assertFilled(
            headless.read(copies.get(frame), VK_IMAGE_LAYOUT_GENERAL), BLACK | frame * 0x33);
      }
    }
  }

  @OnEveryBackend
  void withoutThatWaitTheLayerFindsAHazard(Setup setup) {
    try (var calls = new Interceptor(setup.open())) {
      List<Image> copies = copies(calls.headless());
      // The passes' own barriers go through synchronization2, so this drops only the wait.
      calls.around("vkCmdPipelineBarrier", call -> VK_SUCCESS);

      copyEachFrame(calls.headless(), setup, copies);

      assertThat(calls.headless().takeMessages())
          .anyMatch(message -> message.contains("SYNC-HAZARD-WRITE-AFTER-READ"));
    }
  }

  @OnEveryBackend
  void bufferRecordedBeforeTheLastPassExistsWaitsToo(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      Image copy = copies(headless).get(0);
      var paint = paint(headless, setup);
      var painted = paint.targets(SIZE, SIZE).create();
      VkCommandBuffer early = headless.beginCommands();
      paint.recorder(early).colorClear(1, 0, 0, 1).begin(painted).end();

      var last = ForCopyRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets =
          CompletableFuture.supplyAsync(last.targets(SIZE, SIZE).colorFrom(painted)::create).join();
      VkCommandBuffer commands = headless.beginCommands();
      paint.recorder(commands).colorClear(0, 0, 1, 1).begin(painted).end();
      last.recorder(commands).begin(targets).end();
      copy(commands, targets, copy);
      headless.submit(commands);
      headless.submit(early);

      assertFilled(headless.read(copy, VK_IMAGE_LAYOUT_GENERAL), BLUE);
      assertFilled(headless.read(painted, Paint.Color.class), RED);
    }
  }

  @OnEveryBackend
  void nextFrameWaitsForTheComputeShaderThatSamplesIt(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var paint = paint(headless, setup);
      var last = ForComputeRenderPass.on(headless.device()).backend(setup.backend()).create();
      var painted = paint.targets(SIZE, SIZE).create();
      var targets = last.targets(SIZE, SIZE).depthFrom(painted).create();
      var texture =
          user.textureSet(
              targets.depthImage().sampledView(), targets.sampledLayout(ForCompute.Depth.class));
      List<UserObjects.HostBuffer> results =
          Stream.generate(() -> user.buffer(4)).limit(FRAMES).toList();

      for (int frame = 0; frame < FRAMES; frame++) {
        VkCommandBuffer commands = headless.beginCommands();
        paint.recorder(commands).depthClear(0.25f * frame).begin(painted).end();
        last.recorder(commands).begin(targets).end();
        user.dispatch(
            commands,
            """
            layout(set = 0, binding = 0) uniform sampler2D depth;
            layout(set = 1, binding = 0) writeonly buffer Result { float result; };
            void main() { result = texelFetch(depth, ivec2(1), 0).r; }
            """,
            texture,
            user.storageSet(results.get(frame)));
        headless.submit(commands);
      }

      headless.waitIdle();
      assertThat(results)
          .extracting(result -> result.bytes().getFloat(0))
          .containsExactly(0f, 0.25f, 0.5f);
    }
  }

  @OnEveryBackend
  void nextFrameWaitsForTheComputeShaderThatWritesIt(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var paint = paint(headless, setup);
      var last = ForStorageRenderPass.on(headless.device()).backend(setup.backend()).create();
      assertRefused(
          IllegalArgumentException.class,
          last.targets(SIZE, SIZE).colorFrom(paint.targets(SIZE, SIZE).create())::create,
          "ForStorage.Color",
          "STORAGE",
          "addKeptImageUsage");
      headless.device().addKeptImageUsage(VK_IMAGE_USAGE_STORAGE_BIT);
      var painted = paint.targets(SIZE, SIZE).create();
      var targets = last.targets(SIZE, SIZE).colorFrom(painted).create();
      var image = user.storageImageSet(targets.colorImage().view());

      twice(
          headless,
          commands -> {
            paint.recorder(commands).colorClear(1, 0, 0, 1).begin(painted).end();
            last.recorder(commands).begin(targets).end();
            user.dispatch(
                commands,
                """
                layout(binding = 0, rgba8) uniform image2D color;
                void main() { imageStore(color, ivec2(0), imageLoad(color, ivec2(0)).gbra); }
                """,
                image);
          });

      assertPicture(
          headless.read(targets, ForStorage.Color.class), (x, y) -> x + y == 0 ? BLUE : RED);
    }
  }

  @OnEveryBackend
  void nextFrameWaitsForTheFragmentShaderThatWritesIt(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      headless.device().addKeptImageUsage(VK_IMAGE_USAGE_STORAGE_BIT);
      var paint = paint(headless, setup);
      var last = ForStorageRenderPass.on(headless.device()).backend(setup.backend()).create();
      var scribble = ScribbleRenderPass.on(headless.device()).backend(setup.backend()).create();
      var painted = paint.targets(SIZE, SIZE).create();
      var targets = last.targets(SIZE, SIZE).colorFrom(painted).create();
      var corner = scribble.targets(1, 1).create();
      var image = user.storageImageSet(targets.colorImage().view());
      var blue =
          shading(
                  scribble.mainSubpass(),
                  "layout(binding = 0, rgba8) uniform writeonly image2D color;",
                  "imageStore(color, ivec2(0), vec4(0, 0, 1, 1));")
              .setLayouts(image.layout())
              .create();
      submit(
          headless,
          commands -> {
            for (int frame = 0; frame < FRAMES; frame++) {
              paint.recorder(commands).colorClear(1, 0, 0, 1).begin(painted).end();
              last.recorder(commands).begin(targets).end();
              scribble
                  .recorder(commands)
                  .begin(corner)
                  .bind(blue)
                  .bindDescriptorSet(0, image.handle())
                  .draw(3)
                  .end();
            }
          });
      assertPicture(
          headless.read(targets, ForStorage.Color.class), (x, y) -> x + y == 0 ? BLUE : RED);
    }
  }

  @OnEveryBackend
  void nextFrameWaitsForThePassThatSamplesIt(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var paint = paint(headless, setup);
      var middle = ForTextureRenderPass.on(headless.device()).backend(setup.backend()).create();
      var show = ShowRenderPass.on(headless.device()).backend(setup.backend()).create();
      var painted = paint.targets(SIZE, SIZE).create();
      var continued = middle.targets(SIZE, SIZE).depthFrom(painted).create();
      var shown = show.targets(SIZE, SIZE).depthFrom(continued).create();
      var texture =
          user.textureSet(
              shown.depthImage().sampledView(), shown.sampledLayout(ForTexture.Depth.class));
      var near =
          shading(middle.mainSubpass(), "gl_FragDepth = gl_FragCoord.x < 8 ? 0.2 : 1;").create();
      var copy =
          shading(
                  show.mainSubpass(),
                  "layout(binding = 0) uniform sampler2D depth;",
                  "outColor = vec4(texelFetch(depth, ivec2(gl_FragCoord), 0).r, 0, 0, 1);")
              .setLayouts(texture.layout())
              .create();

      twice(
          headless,
          commands -> {
            paint.recorder(commands).depthClear(0.6f).begin(painted).end();
            middle.recorder(commands).begin(continued).bind(near).draw(3).end();
            show.recorder(commands)
                .begin(shown)
                .bind(copy)
                .bindDescriptorSet(0, texture.handle())
                .draw(3)
                .end();
          });

      assertPicture(
          headless.read(shown, Show.Color.class), (x, y) -> x < 8 ? 0xFF330000 : 0xFF990000);
    }
  }

  private static PaintRenderPass paint(HeadlessDevice headless, Setup setup) {
    return PaintRenderPass.on(headless.device()).backend(setup.backend()).create();
  }

  /** Puts frames in flight that each end in a copy to an image of their own. */
  private static void copyEachFrame(HeadlessDevice headless, Setup setup, List<Image> copies) {
    var paint = paint(headless, setup);
    var last = ForCopyRenderPass.on(headless.device()).backend(setup.backend()).create();
    var painted = paint.targets(SIZE, SIZE).create();
    var targets = last.targets(SIZE, SIZE).colorFrom(painted).create();
    for (int frame = 0; frame < copies.size(); frame++) {
      VkCommandBuffer commands = headless.beginCommands();
      paint.recorder(commands).colorClear(0, 0, 0.2f * frame, 1).begin(painted).end();
      last.recorder(commands).begin(targets).end();
      copy(commands, targets, copies.get(frame));
      headless.submit(commands);
    }
  }

  private static void copy(VkCommandBuffer commands, ForCopyTargets from, Image to) {
    try (MemoryStack stack = stackPush()) {
      var region = VkImageCopy.calloc(1, stack);
      region.srcSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
      region.dstSubresource(region.srcSubresource()).extent().set(SIZE, SIZE, 1);
      vkCmdCopyImage(
          commands,
          from.colorImage().handle(),
          from.finalLayout(ForCopy.Color.class),
          to.handle(),
          VK_IMAGE_LAYOUT_GENERAL,
          region);
    }
  }

  private static List<Image> copies(HeadlessDevice headless) {
    List<Image> copies = Stream.generate(() -> screen(headless)).limit(FRAMES).toList();
    copies.forEach(copy -> headless.prepare(copy, VK_IMAGE_LAYOUT_GENERAL));
    return copies;
  }
}
