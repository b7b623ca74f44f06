package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.*;

/** Pipelines from the user's own description, from the builder, and from a raw handle. */
class PipelinesTest {
  private static final String PAINT_RED = "outColor = vec4(1, 0, 0, 1);";

  // google/amber 543, and KhronosGroup/Vulkan-ValidationLayers 5909
  @OnEveryBackend(localRead = true)
  void whatTheSubpassDecidesIsFilledInToACopyOfTheUsersDescription(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var scene = new DeferredScene(headless, setup.backend());
      var info =
          user.pipelineInfo(
              scene.pass.geometrySubpass(), "outAlbedo = vec4(0.2); outNormal = vec4(1);");
      var geometry =
          scene
              .pass
              .geometrySubpass()
              .createPipeline(info.pDepthStencilState(user.depthWritingState()));
      var lighting =
          scene
              .pass
              .lightingSubpass()
              .createPipeline(
                  user.pipelineInfo(
                      scene.pass.lightingSubpass(),
                      "outScreen = vec4(subpassLoad(inAlbedo).r, subpassLoad(inNormal).r, subpassLoad(inDepth).r * 1.6, 1);"));
      DeferredTargets targets = scene.targets();

      twice(
          headless,
          commands ->
              scene
                  .pass
                  .recorder(commands)
                  .begin(targets)
                  .bind(geometry)
                  .draw(3)
                  .nextLighting()
                  .bind(lighting)
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Deferred.Screen.class), 0xFF33FFCC);
      assertThat(geometry.layout()).isEqualTo(info.layout());
      assertThat(List.of(info.renderPass(), info.pNext())).containsOnly(0L);
      assertThat(info.pColorBlendState()).isNull();
    }
  }

  // google/amber 543
  @OnEveryBackend(localRead = true)
  void descriptionThatContradictsTheSubpassIsRefused(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      DeferredRenderPass pass = new DeferredScene(headless, setup.backend()).pass;
      Supplier<VkGraphicsPipelineCreateInfo> valid =
          () -> user.pipelineInfo(pass.geometrySubpass(), "outAlbedo = outNormal = vec4(1);");
      Map<String, VkGraphicsPipelineCreateInfo> wrong =
          Map.of(
              "blend",
              valid.get().pColorBlendState(user.blendState(1)),
              "sample",
              valid.get().pMultisampleState(user.multisampleState(4)),
              "subpass 1",
              valid.get().subpass(1),
              "VkRenderPass",
              valid
                  .get()
                  .renderPass(
                      ForwardRenderPass.on(headless.device())
                          .backend(Backend.RENDER_PASS)
                          .create()
                          .handle()),
              "shader stage",
              valid.get().pStages(null).stageCount(0));

      wrong.forEach(
          (cause, info) ->
              assertRefused(
                  IllegalArgumentException.class,
                  () -> pass.geometrySubpass().createPipeline(info),
                  "Deferred",
                  "Geometry",
                  cause));
    }
  }

  @OnEveryBackend
  void usersOwnChainReachesTheDriver(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = forward(headless, setup);
      var feedback =
          VkPipelineCreationFeedback.create(
              user.stack().ncalloc(8, 1, VkPipelineCreationFeedback.SIZEOF));
      var link =
          VkPipelineCreationFeedbackCreateInfo.calloc(user.stack())
              .sType$Default()
              .pPipelineCreationFeedback(feedback);
      var info = user.pipelineInfo(pass.mainSubpass(), PAINT_RED).pNext(link);

      assertFilled(draw(headless, pass, pass.mainSubpass().createPipeline(info)), RED);

      assertThat(feedback.flags() & VK13.VK_PIPELINE_CREATION_FEEDBACK_VALID_BIT).isNotZero();
      assertThat(info.pNext()).isEqualTo(link.address());
      assertThat(link.pNext()).isZero();
    }
  }

  @OnEveryBackend
  void pipelineMadeFromRawHandlesIsAdoptedAndStaysTheUsers(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = forward(headless, setup);
      SubpassHandle<Forward.Main> main = pass.mainSubpass();
      var info =
          user.pipelineInfo(main, PAINT_RED)
              .renderPass(pass.handle())
              .subpass(main.index())
              .pMultisampleState(user.multisampleState(main.samples()))
              .pColorBlendState(user.blendState(1))
              .pDepthStencilState(user.depthWritingState());
      if (pass.backend() == Backend.DYNAMIC) {
        info.pNext(
            VkPipelineRenderingCreateInfo.calloc(user.stack())
                .sType$Default()
                .colorAttachmentCount(1)
                .pColorAttachmentFormats(user.stack().ints(main.colorFormats()))
                .depthAttachmentFormat(main.depthFormat())
                .stencilAttachmentFormat(main.stencilFormat()));
      }
      long handle = user.pipeline(info);

      main.adopt(handle, info.layout()).close();

      assertFilled(draw(headless, pass, main.adopt(handle, info.layout())), RED);
      assertRefused(
          IllegalArgumentException.class,
          () -> main.adopt(VK_NULL_HANDLE, info.layout()),
          "Forward",
          "Main");
    }
  }

  // ocornut/imgui 5922
  @OnEveryBackend
  void pipelineOfAnotherInstanceIsBoundOnlyIfCompatible(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      Function<Integer, SmoothRenderPass> create =
          samples ->
              SmoothRenderPass.on(headless.device())
                  .samples(samples)
                  .backend(setup.backend())
                  .create();
      SmoothRenderPass pass = create.apply(4);
      var targets = pass.targets(SIZE, SIZE).create();
      var compatible = shading(create.apply(4).mainSubpass(), PAINT_RED).create();
      var incompatible = shading(create.apply(1).mainSubpass(), PAINT_RED).create();

      submit(
          headless,
          commands -> {
            var main = pass.recorder(commands).begin(targets);
            assertRefused(
                IllegalArgumentException.class, () -> main.bind(incompatible), "Smooth", "Main");
            main.bind(compatible).draw(3).end();
          });

      assertFilled(headless.read(targets, Smooth.Resolved.class), RED);
    }
  }

  @OnEveryBackend
  void blendModesFollowTheirFormulas(Setup setup) {
    // The source is (0.4, 0, 0, 0.5) and the destination (0.4, 0.8, 0, 1).
    Map<Blend, float[]> redAndGreen =
        Map.of(
            Blend.OPAQUE, new float[] {0.4f, 0},
            Blend.ALPHA, new float[] {0.4f, 0.4f},
            Blend.PREMULTIPLIED, new float[] {0.6f, 0.4f},
            Blend.ADDITIVE, new float[] {0.8f, 0.8f},
            Blend.NO_WRITE, new float[] {0.4f, 0.8f});
    try (HeadlessDevice headless = setup.open()) {
      var pass = forward(headless, setup);
      var targets = pass.targets(SIZE, SIZE).create();
      for (Blend blend : Blend.values()) {
        var pipeline =
            shading(pass.mainSubpass(), "outColor = vec4(0.4, 0, 0, 0.5);").blend(blend).create();
        submit(
            headless,
            commands ->
                pass.recorder(commands)
                    .colorClear(0.4f, 0.8f, 0, 1)
                    .begin(targets)
                    .bind(pipeline)
                    .draw(3)
                    .end());

        Pixels pixels = headless.read(targets, Forward.Color.class);
        assertThat(new float[] {pixels.get(1, 1, 0), pixels.get(1, 1, 1)})
            .as("%s", blend)
            .containsExactly(redAndGreen.get(blend), within(0.01f));
      }
    }
  }

  @OnEveryBackend
  void everyFormOfDrawReadsItsBuffers(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = forward(headless, setup);
      var targets = pass.targets(SIZE, SIZE).create();
      var buffer = user.buffer(256);
      buffer
          .bytes()
          .asFloatBuffer()
          .put(new float[] {9, 9, -1, -1, 3, -1, -1, 3})
          .put(8, new float[] {0.2f, 0.4f, 0.6f, 0.8f});
      buffer
          .bytes()
          .asIntBuffer()
          .put(16, new int[] {0, 0, 1, 2})
          .put(32, new int[] {3, 1, 1, 2})
          .put(48, new int[] {3, 1, 17, 1, 3});
      var pipeline =
          shading(
                  pass.mainSubpass(),
                  "layout(location = 0) in float red;",
                  "outColor = vec4(red, 0, 0, 1);")
              .vertexShader(
                  Glsl.vertex(
                      """
              layout(location = 0) in vec2 position;
              layout(location = 1) in float instance;
              layout(location = 0) out float red;
              void main() { gl_Position = vec4(position, 0, 1); red = instance; }
              """))
              .vertexBinding(8)
              .attribute(VK_FORMAT_R32G32_SFLOAT, 0)
              .instanceBinding(4)
              .attribute(VK_FORMAT_R32_SFLOAT, 0)
              .create();
      List<Consumer<DrawCommands<Forward.Main>>> forms =
          List.of(
              draws -> draws.draw(3, 1, 1, 0),
              draws -> draws.drawIndexed(3, 1, 1, 1, 1),
              draws -> draws.drawIndirect(buffer.handle(), 128, 1, 0),
              // lavapipe 22.3 ignores the offset of the index buffer in an indirect draw.
              draws ->
                  draws
                      .bindIndexBuffer(buffer.handle(), 0, VK_INDEX_TYPE_UINT32)
                      .drawIndexedIndirect(buffer.handle(), 192, 1, 0));

      submit(
          headless,
          commands -> {
            var drawing = pass.recorder(commands).begin(targets).bind(pipeline);
            drawing
                .bindVertexBuffer(0, buffer.handle(), 0)
                .bindVertexBuffer(1, buffer.handle(), 32)
                .bindIndexBuffer(buffer.handle(), 64, VK_INDEX_TYPE_UINT32);
            for (int column = 0; column < forms.size(); column++) {
              drawing.scissor(4 * column, 0, 4, SIZE);
              forms.get(column).accept(drawing);
            }
            drawing.end();
          });

      assertPicture(
          headless.read(targets, Forward.Color.class), (x, y) -> BLACK | (x / 4 + 1) * 0x330000);
    }
  }

  @OnEveryBackend
  void pipelineWithAFixedViewportDoesNotCostTheNextOneItsOwn(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var pass = forward(headless, setup);
      var targets = pass.targets(SIZE, SIZE).create();
      var info = user.pipelineInfo(pass.mainSubpass(), PAINT_RED).pDynamicState(null);
      var left = VkRect2D.calloc(1, user.stack());
      left.extent().set(4, SIZE);
      info.pViewportState()
          .pScissors(left)
          .pViewports(VkViewport.calloc(1, user.stack()).width(SIZE).height(SIZE).maxDepth(1));
      var fixed = pass.mainSubpass().createPipeline(info);
      var green =
          shading(pass.mainSubpass(), "outColor = vec4(0, 1, 0, 0);")
              .blend(Blend.PREMULTIPLIED)
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands).begin(targets).bind(fixed).draw(3).bind(green).draw(3).end());

      assertPicture(
          headless.read(targets, Forward.Color.class), (x, y) -> x < 4 ? RED | GREEN : GREEN);
    }
  }

  @Test
  void builderRefusesWhatWouldCrashTheDriver() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      SubpassHandle<Forward.Main> main =
          ForwardRenderPass.on(headless.device()).create().mainSubpass();
      ByteBuffer text = ByteBuffer.allocateDirect(32).put(0, "#version 450".getBytes(UTF_8));

      assertThatThrownBy(() -> main.pipeline().create())
          .hasMessageContainingAll("Forward", "Main", "vertex");
      assertThatThrownBy(() -> main.pipeline().vertexShader(text).create())
          .hasMessageContainingAll("Forward", "Main", "SPIR-V");
      assertThatThrownBy(() -> shading(main, PAINT_RED).attribute(RGBA, 0).create())
          .hasMessageContainingAll("Forward", "Main", "Binding");
      assertThatThrownBy(() -> shading(main, PAINT_RED).blend(1, Blend.ALPHA).create())
          .hasMessageContainingAll("Forward", "Main", "location");
    }
  }

  private static ForwardRenderPass forward(HeadlessDevice headless, Setup setup) {
    return ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
  }

  private static Pixels draw(
      HeadlessDevice headless, ForwardRenderPass pass, Pipeline<Forward.Main> pipeline) {
    ForwardTargets targets = pass.targets(SIZE, SIZE).create();
    twice(
        headless, commands -> pass.recorder(commands).begin(targets).bind(pipeline).draw(3).end());
    return headless.read(targets, Forward.Color.class);
  }
}
