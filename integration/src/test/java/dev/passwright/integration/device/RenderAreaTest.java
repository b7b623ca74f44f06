package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;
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
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Granularity;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderArea;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Drawing to a part of the targets, and to a part of an image. */
class RenderAreaTest {
  @RenderPass(name = "Patch")
  interface Patch {
    @Attachment(format = R8G8B8A8_UNORM, before = TRANSFER_SOURCE, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = Color.class)
    interface Main {}
  }

  private static final int KEPT = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

  @OnEveryBackend
  void viewportScissorAndClearsStartAsTheRenderArea(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = PatchRenderPass.on(headless.device()).backend(setup.backend()).create();
      Image image = screen(headless);
      headless.prepare(image, KEPT, 0, 0, 1, 1);
      var targets = pass.targets(SIZE, SIZE).colorImage(image).create();
      // The left half of the viewport, and far beyond its edges.
      var leftHalf =
          shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1);")
              .vertexShader(
                  Glsl.vertex(
                      "void main() { gl_Position = vec4(vec2[](vec2(0, -9), vec2(0, 9), vec2(-9, 0))[gl_VertexIndex], 0, 1); }"))
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets, new RenderArea(3, 5, 8, 4))
                  .clearColor(0, 1, 0, 1)
                  .bind(leftHalf)
                  .draw(3)
                  .end());

      assertPicture(
          headless.read(image, KEPT),
          (x, y) -> x < 3 || x >= 11 || y < 5 || y >= 9 ? BLUE : x < 7 ? RED : GREEN);
    }
  }

  @OnEveryBackend
  void areaOutsideTheTargetsIsRefusedAndTheRecorderStaysUsable(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();

      submit(
          headless,
          commands -> {
            var recorder = pass.recorder(commands).colorClear(1, 0, 0, 1);
            for (var area :
                List.of(
                    new RenderArea(1, 0, SIZE, 1),
                    new RenderArea(0, SIZE, 1, 1),
                    new RenderArea(2, 0, Integer.MAX_VALUE, 1))) {
              assertRefused(
                  IllegalArgumentException.class,
                  () -> recorder.begin(targets, area).end(),
                  "Forward",
                  area.toString());
            }
            recorder.begin(targets, new RenderArea(0, 0, SIZE, SIZE)).end();
          });

      assertFilled(headless.read(targets, Forward.Color.class), RED);
      assertRefused(IllegalArgumentException.class, () -> new RenderArea(-1, 0, 1, 1), "offset");
      assertRefused(IllegalArgumentException.class, () -> new RenderArea(0, 0, 1, 0), "size");
    }
  }

  @OnEveryBackend
  void areasAreJudgedAndGrownByTheDevicesGranularity(Setup setup) {
    try (var calls = new Interceptor(setup.open())) {
      calls.after(
          "vkGetRenderAreaGranularity", call -> VkExtent2D.create(call.argument(2)).set(32, 12));
      var pass = ForwardRenderPass.on(calls.headless().device()).backend(setup.backend()).create();
      var targets = pass.targets(100, 50).create();
      Map<RenderArea, RenderArea> grown =
          Map.of(
              new RenderArea(32, 12, 64, 24), new RenderArea(32, 12, 64, 24),
              new RenderArea(96, 48, 4, 2), new RenderArea(96, 48, 4, 2),
              new RenderArea(33, 12, 32, 12), new RenderArea(32, 12, 64, 12),
              new RenderArea(0, 11, 32, 2), new RenderArea(0, 0, 32, 24),
              new RenderArea(90, 40, 7, 9), new RenderArea(64, 36, 36, 14));

      assertThat(pass.granularity()).isEqualTo(new Granularity(32, 12));
      grown.forEach(
          (area, optimal) -> {
            assertThat(pass.optimalArea(area, targets)).isEqualTo(optimal);
            assertThat(pass.isOptimal(area, targets))
                .as("%s", area)
                .isEqualTo(area.equals(optimal));
          });
    }
  }

  @OnEveryBackend
  void drawingToOneLevelOfOneLayerLeavesTheOthersAlone(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        MemoryStack stack = stackPush()) {
      int usage =
          VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
              | VK_IMAGE_USAGE_TRANSFER_SRC_BIT
              | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
      Image whole =
          headless.device().createImage(imageInfo(usage, stack).mipLevels(2).arrayLayers(2));
      Image part = whole.level(1).layer(1);
      List<Image> others = List.of(whole.level(0), whole.level(1).layer(0));
      others.forEach(other -> headless.prepare(other, KEPT, 0, 0, 1, 1));
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE / 2, SIZE / 2).colorImage(part).create();

      twice(
          headless,
          commands -> pass.recorder(commands).colorClear(1, 0, 0, 1).begin(targets).end());

      assertFilled(headless.read(targets, Forward.Color.class), RED);
      assertFilled(headless.read(others.get(0), KEPT).layer(1), BLUE);
      assertFilled(headless.read(others.get(1), KEPT), BLUE);
      assertRefused(IllegalArgumentException.class, () -> whole.level(2), "level");
      assertRefused(IllegalArgumentException.class, () -> whole.layers(1, 2), "layer");
    }
  }
}
