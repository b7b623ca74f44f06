package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.*;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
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
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_QUERY_CONTROL_PRECISE_BIT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.Secondary;
import dev.passwright.runtime.VulkanException;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;

/** Subpasses whose commands are recorded apart, on any thread, and reused. */
class SecondaryTest {
  @RenderPass(name = "Stripes")
  interface Stripes {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class, contents = Contents.SECONDARY)
    interface Main {}
  }

  @RenderPass(name = "Mixed")
  interface Mixed {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT)
    interface Depth {}

    @Subpass(depth = Depth.class)
    interface Early {}

    @Subpass(input = Depth.class, color = Color.class, contents = Contents.SECONDARY)
    interface Shade {}

    @Subpass(color = Color.class)
    interface Overlay {}
  }

  // KhronosGroup/Vulkan-LoaderAndValidationLayers 2237, and KhronosGroup/Vulkan-ValidationLayers
  // 5909
  @OnEveryBackend
  void secondariesRecordedOnThreadsAreReusedByFramesInFlight(Setup setup) {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (HeadlessDevice headless = setup.open()) {
      var pass = StripesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var all =
          pass.targets(SIZE, SIZE)
              .createForEach(
                  List.of(screen(headless), screen(headless)), StripesTargets.Builder::colorImage);
      var jobs =
          IntStream.range(0, 4)
              .mapToObj(
                  column ->
                      CompletableFuture.supplyAsync(
                          () -> stripe(headless, pass, all.get(0), column), threads))
              .toList();
      var stripes = jobs.stream().map(CompletableFuture::join).toList();

      for (StripesTargets targets : all) {
        twice(
            headless,
            commands -> {
              var main = pass.recorder(commands).begin(targets);
              stripes.forEach(main::execute);
              main.end();
            });
      }

      for (StripesTargets targets : all) {
        assertPicture(
            headless.read(targets, Stripes.Color.class), (x, y) -> BLACK | (x / 4 + 1) * 0x33);
      }
    } finally {
      threads.shutdown();
    }
  }

  @RenderPass(name = "SecondaryFirst")
  interface SecondaryFirst {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = Color.class, contents = Contents.SECONDARY)
    interface World {}

    @Subpass(color = Color.class)
    interface Ui {}
  }

  @OnEveryBackend
  void recorderOfAPassThatStartsWithSecondariesIsReused(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = SecondaryFirstRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var red = shading(pass.uiSubpass(), "outColor = vec4(1, 0, 0, 1);").create();

      submit(
          headless,
          commands -> {
            var recorder = pass.recorder(commands);
            for (int frame = 0; frame < 3; frame++) {
              recorder.begin(targets).nextUi().bind(red).draw(3).end();
            }
          });

      assertFilled(headless.read(targets, SecondaryFirst.Color.class), RED);
    }
  }

  @Test
  void secondaryInheritsTheQueriesThatTheDeviceAllows() {
    assertThat(inherited(f -> f.occlusionQueryPrecise(true).pipelineStatisticsQuery(true)))
        .containsExactly(0, 0, 0);
    assertThat(inherited(f -> f.inheritedQueries(true))).containsExactly(1, 0, 0);
    assertThat(
            inherited(
                f ->
                    f.inheritedQueries(true)
                        .occlusionQueryPrecise(true)
                        .pipelineStatisticsQuery(true)))
        .containsExactly(1, VK_QUERY_CONTROL_PRECISE_BIT, 0x7FF);
  }

  /**
   * The occlusion switch, query flags and statistics that a secondary is begun with. Neither
   * software driver has inheritedQueries, so the features are only claimed, and the driver is not
   * shown what was asked for.
   */
  private static List<Integer> inherited(Consumer<VkPhysicalDeviceFeatures> enable) {
    List<Integer> asked = new ArrayList<>();
    try (Interceptor calls = new Interceptor(Driver.LAVAPIPE.open());
        MemoryStack stack = stackPush()) {
      calls.before(
          "vkBeginCommandBuffer",
          call -> {
            var info = VkCommandBufferBeginInfo.create(call.argument(1)).pInheritanceInfo();
            asked.addAll(
                List.of(
                    info.occlusionQueryEnable() ? 1 : 0,
                    info.queryFlags(),
                    info.pipelineStatistics()));
            info.occlusionQueryEnable(false).queryFlags(0).pipelineStatistics(0);
          });
      var features = VkPhysicalDeviceFeatures.calloc(stack);
      enable.accept(features);
      var info = VkDeviceCreateInfo.calloc(stack).sType$Default().pEnabledFeatures(features);
      try (RenderDevice device = RenderDevice.wrap(calls.headless().vk(), info)) {
        var pass = StripesRenderPass.on(device).create();
        stripe(calls.headless(), pass, pass.targets(SIZE, SIZE).create(), 0);
      }
    }
    return asked;
  }

  // o3de/o3de 18108
  @OnEveryBackend(localRead = true)
  void secondaryBetweenInlineSubpassesReadsDepthAsInput(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = MixedRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var early =
          shading(pass.earlySubpass(), "gl_FragDepth = gl_FragCoord.y < 8 ? 0.2 : 0.6;").create();
      var shade =
          shading(pass.shadeSubpass(), "outColor = vec4(subpassLoad(inDepth).r, 0, 0, 1);")
              .create();
      var overlay =
          shading(pass.overlaySubpass(), "outColor = vec4(0, 1, 0, 0);")
              .blend(Blend.PREMULTIPLIED)
              .create();
      var secondary =
          pass.shadeSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(targets, commands -> commands.bind(shade).draw(3));

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(early)
                  .draw(3)
                  .nextShade()
                  .execute(secondary)
                  .nextOverlay()
                  .bind(overlay)
                  .draw(3)
                  .end());

      assertPicture(
          headless.read(targets, Mixed.Color.class), (x, y) -> y < 8 ? 0xFF33FF00 : 0xFF99FF00);
    }
  }

  @OnEveryBackend
  void secondaryThatIsUnrecordedHalfRecordedOrForAnotherSizeIsRefused(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = StripesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var larger = stripe(headless, pass, pass.targets(2 * SIZE, SIZE).create(), 0);
      var unrecorded = pass.mainSubpass().secondary(headless.secondaryCommandBuffer());
      var broken = stripe(headless, pass, targets, 0);
      assertThatThrownBy(
              () ->
                  broken.record(
                      targets,
                      commands -> {
                        throw new ArithmeticException("the user's own");
                      }))
          .isInstanceOf(ArithmeticException.class);
      var green = shading(pass.mainSubpass(), "outColor = vec4(0, 1, 0, 1);").create();

      submit(
          headless,
          commands -> {
            var main = pass.recorder(commands).begin(targets);
            for (var wrong : List.of(larger, unrecorded, broken)) {
              assertThatThrownBy(() -> main.execute(wrong))
                  .hasMessageContainingAll("Stripes", "Main");
            }
            main.execute(broken.recordOnce(targets, again -> again.bind(green).draw(3))).end();
          });

      assertFilled(headless.read(targets, Stripes.Color.class), GREEN);
    }
  }

  @OnEveryBackend
  void secondaryWhosePipelineOrTargetsWereClosedIsRefused(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = StripesRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var old = pass.targets(SIZE, SIZE).create();
      var ofOldTargets = stripe(headless, pass, old, 0);
      var red = shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1);").create();
      var green = shading(pass.mainSubpass(), "outColor = vec4(0, 1, 0, 1);").create();
      var reloaded =
          pass.mainSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(targets, commands -> commands.bind(red).draw(3).bind(green).draw(3));
      old.close();
      red.close();

      submit(
          headless,
          commands -> {
            var main = pass.recorder(commands).begin(targets);
            assertRefused(
                IllegalStateException.class, () -> main.execute(ofOldTargets), "Stripes", "closed");
            assertRefused(
                IllegalStateException.class,
                () -> main.execute(reloaded),
                "Stripes.Main",
                "pipeline",
                "closed");
            main.execute(reloaded.record(targets, again -> again.bind(green).draw(3))).end();
          });

      assertFilled(headless.read(targets, Stripes.Color.class), GREEN);
    }
  }

  @Test
  void secondaryThatReadsOtherImagesOrWasUsedUpIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      var pass = MixedRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var secondary =
          pass.shadeSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(pass.targets(SIZE, SIZE).create(), commands -> {});

      submit(
          headless,
          commands -> {
            var shade = pass.recorder(commands).begin(targets).nextShade();
            assertRefused(
                IllegalArgumentException.class,
                () -> shade.execute(secondary),
                "Mixed.Shade",
                "Depth");
            shade.execute(secondary.recordOnce(targets, again -> {}));
            assertRefused(
                IllegalStateException.class,
                () -> shade.execute(secondary),
                "Mixed.Shade",
                "executed already");
            shade.nextOverlay().end();
          });
    }
  }

  @Test
  void failureToBeginIsReportedByNameAndLeavesTheSecondaryUnrecorded() {
    try (var calls = new Interceptor(Driver.SWIFTSHADER.open())) {
      HeadlessDevice headless = calls.headless();
      var pass = StripesRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      boolean[] full = {false};
      calls.around(
          "vkBeginCommandBuffer",
          call -> full[0] ? VK10.VK_ERROR_OUT_OF_HOST_MEMORY : call.proceed());
      var secondary = stripe(headless, pass, targets, 0);
      var main = pass.recorder(headless.beginCommands()).begin(targets);
      full[0] = true;

      assertRefused(
          VulkanException.class,
          () -> secondary.record(targets, commands -> {}),
          "Stripes.Main",
          "vkBeginCommandBuffer",
          "VK_ERROR_OUT_OF_HOST_MEMORY");
      assertRefused(IllegalStateException.class, () -> main.execute(secondary), "not recorded");
      main.end();
    }
  }

  @Test
  void commandsKeptPastTheirRecordingAreStale() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      var pass = StripesRenderPass.on(headless.device()).create();
      var green = shading(pass.mainSubpass(), "outColor = vec4(0, 1, 0, 1);").create();
      var kept = new AtomicReference<DrawCommands<Stripes.Main>>();
      pass.mainSubpass()
          .secondary(headless.secondaryCommandBuffer())
          .record(pass.targets(SIZE, SIZE).create(), commands -> kept.set(commands.bind(green)));

      assertRefused(IllegalStateException.class, () -> kept.get().draw(3), "Stripes", "Main");
    }
  }

  private static Secondary<Stripes.Main> stripe(
      HeadlessDevice headless, StripesRenderPass pass, StripesTargets targets, int column) {
    var blue =
        shading(pass.mainSubpass(), "outColor = vec4(0, 0, 0.2 * " + (column + 1) + ", 1);")
            .create();
    return pass.mainSubpass()
        .secondary(headless.secondaryCommandBuffer())
        .record(
            targets,
            commands -> {
              commands.scissor(4 * column, 0, 4, SIZE);
              commands.bind(blue).draw(3);
            });
  }
}
