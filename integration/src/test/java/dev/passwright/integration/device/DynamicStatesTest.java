package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_ALWAYS;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_LESS;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_NEVER;
import static org.lwjgl.vulkan.VK10.VK_CULL_MODE_NONE;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_BLEND_CONSTANTS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BOUNDS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_LINE_WIDTH;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_WRITE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FRONT_FACE_CLOCKWISE;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_FRONT_AND_BACK;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_REPLACE;
import static org.lwjgl.vulkan.VK10.vkCmdSetBlendConstants;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBias;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBounds;
import static org.lwjgl.vulkan.VK10.vkCmdSetLineWidth;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilCompareMask;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilReference;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilWriteMask;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_CULL_MODE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_COMPARE_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_FRONT_FACE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.vkCmdSetCullMode;
import static org.lwjgl.vulkan.VK13.vkCmdSetDepthBiasEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetDepthBoundsTestEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetDepthCompareOp;
import static org.lwjgl.vulkan.VK13.vkCmdSetDepthTestEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetDepthWriteEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetFrontFace;
import static org.lwjgl.vulkan.VK13.vkCmdSetPrimitiveRestartEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetPrimitiveTopology;
import static org.lwjgl.vulkan.VK13.vkCmdSetRasterizerDiscardEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetStencilOp;
import static org.lwjgl.vulkan.VK13.vkCmdSetStencilTestEnable;
import static org.lwjgl.vulkan.VK13.vkCmdSetViewportWithCount;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkViewport;

/** Each {@code VkDynamicState} of Vulkan 1.3, with the same pixels on both back ends. */
class DynamicStatesTest {
  @RenderPass(name = "Layered")
  interface Layered {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT_S8_UINT, after = TRANSFER_SOURCE)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class)
    interface World {}

    @Subpass(color = Color.class)
    interface Hud {}

    @Subpass(color = Color.class, depth = Depth.class, depthAccess = AspectAccess.READ)
    interface Glass {}
  }

  /** A state, and a command that gives it a value with which a draw at depth 0.5 shows. */
  private record State(int id, Consumer<VkCommandBuffer> set) {}

  private static final int BOTH = VK_STENCIL_FACE_FRONT_AND_BACK;
  private static final int KEEP = VK_STENCIL_OP_KEEP;
  private static final String PAINT_RED = "outColor = vec4(1, 0, 0, 1);";
  private static final String PAINT_GREEN = "outColor = vec4(0, 1, 0, 1);";

  private static final List<State> EVERY_STATE =
      List.of(
          new State(VK_DYNAMIC_STATE_VIEWPORT, c -> {}),
          new State(VK_DYNAMIC_STATE_SCISSOR, c -> {}),
          new State(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT, c -> {}),
          new State(VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT, c -> {}),
          new State(VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE, c -> {}),
          new State(VK_DYNAMIC_STATE_LINE_WIDTH, c -> vkCmdSetLineWidth(c, 1)),
          new State(VK_DYNAMIC_STATE_DEPTH_BIAS, c -> vkCmdSetDepthBias(c, 0, 0, 0)),
          new State(VK_DYNAMIC_STATE_BLEND_CONSTANTS, c -> vkCmdSetBlendConstants(c, new float[4])),
          new State(VK_DYNAMIC_STATE_DEPTH_BOUNDS, c -> vkCmdSetDepthBounds(c, 0, 1)),
          new State(
              VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK, c -> vkCmdSetStencilCompareMask(c, BOTH, 1)),
          new State(VK_DYNAMIC_STATE_STENCIL_WRITE_MASK, c -> vkCmdSetStencilWriteMask(c, BOTH, 1)),
          new State(VK_DYNAMIC_STATE_STENCIL_REFERENCE, c -> vkCmdSetStencilReference(c, BOTH, 1)),
          new State(VK_DYNAMIC_STATE_CULL_MODE, c -> vkCmdSetCullMode(c, VK_CULL_MODE_NONE)),
          new State(
              VK_DYNAMIC_STATE_FRONT_FACE, c -> vkCmdSetFrontFace(c, VK_FRONT_FACE_CLOCKWISE)),
          new State(
              VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY,
              c -> vkCmdSetPrimitiveTopology(c, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP)),
          new State(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE, c -> vkCmdSetDepthTestEnable(c, true)),
          new State(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE, c -> vkCmdSetDepthWriteEnable(c, true)),
          new State(
              VK_DYNAMIC_STATE_DEPTH_COMPARE_OP,
              c -> vkCmdSetDepthCompareOp(c, VK_COMPARE_OP_LESS)),
          new State(
              VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE,
              c -> vkCmdSetDepthBoundsTestEnable(c, false)),
          new State(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE, c -> vkCmdSetStencilTestEnable(c, true)),
          new State(
              VK_DYNAMIC_STATE_STENCIL_OP,
              c -> vkCmdSetStencilOp(c, BOTH, KEEP, KEEP, KEEP, VK_COMPARE_OP_ALWAYS)),
          new State(
              VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE,
              c -> vkCmdSetRasterizerDiscardEnable(c, false)),
          new State(VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE, c -> vkCmdSetDepthBiasEnable(c, true)),
          new State(
              VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE,
              c -> vkCmdSetPrimitiveRestartEnable(c, false)));

  /** A device with the pass, its targets, and one frame at a time. */
  private static final class Stage implements AutoCloseable {
    final HeadlessDevice headless;
    final LayeredRenderPass pass;
    final LayeredTargets targets;

    Stage(Setup setup) {
      headless = setup.open();
      pass = LayeredRenderPass.on(headless.device()).backend(setup.backend()).create();
      targets = pass.targets(SIZE, SIZE).create();
    }

    Pixels render(BiConsumer<LayeredRecorder, VkCommandBuffer> frame) {
      submit(headless, commands -> frame.accept(pass.recorder(commands), commands));
      return headless.read(targets, Layered.Color.class);
    }

    Pixels depth() {
      return headless.read(targets, Layered.Depth.class);
    }

    @Override
    public void close() {
      headless.close();
    }
  }

  @OnEveryBackend
  void eachStateAloneAndAllTogetherDrawWithinTheViewportAndScissor(Setup setup) {
    try (Stage stage = new Stage(setup);
        UserObjects user = new UserObjects(stage.headless)) {
      long vertices = user.buffer(16).handle();
      for (List<State> states :
          Stream.concat(EVERY_STATE.stream().map(List::of), Stream.of(EVERY_STATE)).toList()) {
        int[] ids = states.stream().mapToInt(State::id).toArray();
        var red = shading(stage.pass.worldSubpass(), PAINT_RED).dynamicStates(ids).create();

        Pixels pixels =
            stage.render(
                (recorder, commands) -> {
                  var world = recorder.begin(stage.targets).viewport(0, 0, 8, SIZE).bind(red);
                  states.forEach(state -> state.set().accept(commands));
                  world
                      .bindVertexBuffer(0, vertices, 0)
                      .scissor(0, 0, SIZE, 8)
                      .draw(3)
                      .nextHud()
                      .nextGlass()
                      .end();
                });

        assertThat(List.of(pixels.argb(3, 3), pixels.argb(12, 3), pixels.argb(3, 12)))
            .as(Arrays.toString(ids))
            .containsExactly(RED, BLACK, BLACK);
      }
    }
  }

  @OnEveryBackend
  void viewportCarriesOverBetweenPipelinesWithAndWithoutACount(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var plain = shading(stage.pass.worldSubpass(), PAINT_RED).create();
      var counted =
          shading(stage.pass.worldSubpass(), PAINT_GREEN)
              .dynamicStates(
                  VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT, VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT)
              .create();

      Pixels pixels =
          stage.render(
              (recorder, commands) ->
                  recorder
                      .begin(stage.targets)
                      .bind(plain)
                      .draw(3)
                      .viewport(0, 0, 8, SIZE)
                      .bind(counted)
                      .draw(3)
                      .viewport(0, 0, 4, SIZE)
                      .bind(plain)
                      .draw(3)
                      .nextHud()
                      .nextGlass()
                      .end());

      assertPicture(pixels, (x, y) -> x >= 4 && x < 8 ? GREEN : RED);
    }
  }

  @OnEveryBackend
  void pipelineThatIsStillBoundSeesNoFormOfViewportThatItFixes(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var fixed =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .customize(
                  (info, stack) ->
                      info.pViewportState(
                          VkPipelineViewportStateCreateInfo.calloc(stack)
                              .pViewports(
                                  VkViewport.calloc(1, stack).width(8).height(SIZE).maxDepth(1))))
              .create();
      assertLeftHalfWhenRunTwice(stage, fixed);
      var counted =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .dynamicStates(
                  VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT, VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT)
              .create();
      var plain = shading(stage.pass.worldSubpass(), PAINT_RED).create();
      for (var pipeline : List.of(counted, plain, fixed)) {
        assertLeftHalfWhenRunTwice(stage, pipeline);
      }
    }
  }

  private static void assertLeftHalfWhenRunTwice(Stage stage, Pipeline<Layered.World> pipeline) {
    Pixels pixels =
        stage.render(
            (recorder, commands) -> {
              for (int run = 0; run < 2; run++) {
                recorder
                    .begin(stage.targets)
                    .bind(pipeline)
                    .viewport(0, 0, 8, SIZE)
                    .draw(3)
                    .nextHud()
                    .nextGlass()
                    .end();
              }
            });
    assertPicture(pixels, (x, y) -> x < 8 ? RED : BLACK);
  }

  @OnEveryBackend
  void rawViewportWithCountAheadOfTheBindCounts(Setup setup) {
    try (Stage stage = new Stage(setup);
        MemoryStack stack = stackPush()) {
      var counted =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .dynamicStates(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT)
              .create();
      var left = VkViewport.calloc(1, stack).width(8).height(SIZE).maxDepth(1);

      Pixels pixels =
          stage.render(
              (recorder, commands) -> {
                var world = recorder.begin(stage.targets);
                vkCmdSetViewportWithCount(commands, left);
                world.bind(counted).draw(3).nextHud().nextGlass().end();
              });

      assertPicture(pixels, (x, y) -> x < 8 ? RED : BLACK);
    }
  }

  @OnEveryBackend
  void subpassWithoutDepthNeitherTestsNorWritesWhateverIsDynamic(Setup setup) {
    int replace = VK_STENCIL_OP_REPLACE;
    var test = new State(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE, c -> vkCmdSetDepthTestEnable(c, true));
    var write =
        new State(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE, c -> vkCmdSetDepthWriteEnable(c, true));
    var never =
        new State(
            VK_DYNAMIC_STATE_DEPTH_COMPARE_OP, c -> vkCmdSetDepthCompareOp(c, VK_COMPARE_OP_NEVER));
    var stencil =
        new State(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE, c -> vkCmdSetStencilTestEnable(c, true));
    var ops =
        new State(
            VK_DYNAMIC_STATE_STENCIL_OP,
            c -> vkCmdSetStencilOp(c, BOTH, replace, replace, replace, VK_COMPARE_OP_NEVER));
    var bounded =
        new State(
            VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE, c -> vkCmdSetDepthBoundsTestEnable(c, true));
    var bounds = new State(VK_DYNAMIC_STATE_DEPTH_BOUNDS, c -> vkCmdSetDepthBounds(c, 0.8f, 0.9f));
    List<List<State>> cases =
        new ArrayList<>(
            List.of(
                List.of(test),
                List.of(test, write),
                List.of(test, never),
                List.of(stencil),
                List.of(stencil, ops),
                List.of(test, write, never, stencil, ops)));
    if (setup.driver() == Driver.SWIFTSHADER) {
      cases.addAll(List.of(List.of(bounded), List.of(bounded, bounds)));
    }
    try (Stage stage = new Stage(setup)) {
      for (List<State> states : cases) {
        int[] ids = states.stream().mapToInt(State::id).toArray();
        var hud = shading(stage.pass.hudSubpass(), PAINT_RED).dynamicStates(ids).create();

        // The left half has its values from ahead of the bind, the right from after it.
        Pixels pixels =
            stage.render(
                (recorder, commands) -> {
                  var world = recorder.depthClear(0.25f, 7).begin(stage.targets);
                  states.forEach(state -> state.set().accept(commands));
                  var drawing = world.nextHud().bind(hud).scissor(0, 0, 8, SIZE).draw(3);
                  states.forEach(state -> state.set().accept(commands));
                  drawing.scissor(8, 0, 8, SIZE).draw(3).nextGlass().end();
                });

        Pixels depth = stage.depth();
        for (int x : new int[] {3, 12}) {
          assertThat(List.of(pixels.argb(x, 3), depth.depth(x, 3), depth.stencil(x, 3)))
              .as(Arrays.toString(ids))
              .isEqualTo(List.of(RED, 0.25f, 7));
        }
      }
    }
  }

  @OnEveryBackend
  void depthTestOutlastsASubpassWithoutDepth(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var hud =
          shading(stage.pass.hudSubpass(), PAINT_RED)
              .dynamicStates(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE)
              .create();
      var glass =
          shading(stage.pass.glassSubpass(), PAINT_GREEN)
              .dynamicStates(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE)
              .create();

      Pixels pixels =
          stage.render(
              (recorder, commands) -> {
                var world = recorder.depthClear(0.25f, 0).begin(stage.targets);
                vkCmdSetDepthTestEnable(commands, true);
                world.nextHud().bind(hud).draw(3).nextGlass().bind(glass).draw(3).end();
              });

      assertFilled(pixels, RED);
    }
  }

  @OnEveryBackend
  void valueOfADynamicStateIsNoReasonToRefuseAPipeline(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var glass =
          shading(stage.pass.glassSubpass(), PAINT_GREEN)
              .depthWrite(true)
              .dynamicStates(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE)
              .create();

      Pixels pixels =
          stage.render(
              (recorder, commands) -> {
                var drawing = recorder.begin(stage.targets).nextHud().nextGlass().bind(glass);
                vkCmdSetDepthWriteEnable(commands, false);
                drawing.draw(3).end();
              });

      assertFilled(pixels, GREEN);
    }
  }

  @OnEveryBackend
  void dynamicBiasAppliesOnceItIsSetAndIsZeroUntilThen(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var biased =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .dynamicStates(VK_DYNAMIC_STATE_DEPTH_BIAS)
              .create();

      stage.render(
          (recorder, commands) ->
              recorder
                  .begin(stage.targets)
                  .bind(biased)
                  .scissor(0, 0, 8, SIZE)
                  .draw(3)
                  .depthBias(1 << 21, 0, 0)
                  .bind(biased)
                  .scissor(8, 0, 8, SIZE)
                  .draw(3)
                  .nextHud()
                  .nextGlass()
                  .end());

      Pixels depth = stage.depth();
      assertThat(depth.depth(3, 3)).isEqualTo(0.5f);
      assertThat(depth.depth(12, 3)).isGreaterThan(0.55f);
    }
  }

  @OnEveryBackend
  void commandSwitchesAFixedBiasOnAndOff(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var biased =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .depthBias(1 << 21, 0)
              .dynamicStates(VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE)
              .create();

      stage.render(
          (recorder, commands) -> {
            var world = recorder.begin(stage.targets).bind(biased);
            for (int x : new int[] {0, 8}) {
              vkCmdSetDepthBiasEnable(commands, x != 0);
              world.scissor(x, 0, 8, SIZE).draw(3);
            }
            world.nextHud().nextGlass().end();
          });

      Pixels depth = stage.depth();
      assertThat(depth.depth(3, 3)).isEqualTo(0.5f);
      assertThat(depth.depth(12, 3)).isGreaterThan(0.55f);
    }
  }

  @OnEveryBackend
  void dynamicStencilOperationsWrite(Setup setup) {
    try (Stage stage = new Stage(setup)) {
      var marking =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .dynamicStates(
                  VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE,
                  VK_DYNAMIC_STATE_STENCIL_OP,
                  VK_DYNAMIC_STATE_STENCIL_REFERENCE)
              .create();

      stage.render(
          (recorder, commands) -> {
            var world = recorder.begin(stage.targets).bind(marking).stencilReference(9);
            vkCmdSetStencilTestEnable(commands, true);
            vkCmdSetStencilOp(
                commands, BOTH, KEEP, VK_STENCIL_OP_REPLACE, KEEP, VK_COMPARE_OP_ALWAYS);
            world.draw(3).nextHud().nextGlass().end();
          });

      assertThat(stage.depth().stencil(3, 3)).isEqualTo(9);
    }
  }

  @OnEveryBackend
  void dynamicStrideIsTheDeclaredOne(Setup setup) {
    try (Stage stage = new Stage(setup);
        UserObjects user = new UserObjects(stage.headless)) {
      var vertices = user.buffer(36);
      vertices.bytes().asFloatBuffer().put(new float[] {-1, -1, 9, 3, -1, 9, -1, 3, 9});
      var red =
          shading(stage.pass.worldSubpass(), PAINT_RED)
              .vertexShader(
                  Glsl.vertex(
                      "layout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }"))
              .vertexBinding(12)
              .attribute(VK_FORMAT_R32G32_SFLOAT, 0)
              .dynamicStates(VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE)
              .create();

      Pixels pixels =
          stage.render(
              (recorder, commands) ->
                  recorder
                      .begin(stage.targets)
                      .bind(red)
                      .bindVertexBuffer(0, vertices.handle(), 0)
                      .draw(3)
                      .nextHud()
                      .nextGlass()
                      .end());

      assertFilled(pixels, RED);
    }
  }

  @Test
  void stateThatTheDeviceLacksIsRefused() {
    try (HeadlessDevice headless =
        Driver.SWIFTSHADER.builder().apiVersion(VK_API_VERSION_1_1).create()) {
      var pass = LayeredRenderPass.on(headless.device()).create();

      assertRefused(
          UnsupportedPassException.class,
          shading(pass.worldSubpass(), PAINT_RED)
                  .dynamicStates(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT)
              ::create,
          "Layered.World",
          "Vulkan 1.3 or VK_EXT_extended_dynamic_state");
    }
  }
}
