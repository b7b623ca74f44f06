package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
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
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_MESH_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_LINE_WIDTH;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Commands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** A command that cannot fit the bound pipeline throws and records nothing; one that can, works. */
class PipelineFitTest {
  @RenderPass(name = "Fitted")
  interface Fitted {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT, clear = 0, after = ATTACHMENT)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class)
    interface Main {}
  }

  private static final int VERTEX = VK_SHADER_STAGE_VERTEX_BIT;
  private static final int FRAGMENT = VK_SHADER_STAGE_FRAGMENT_BIT;
  private static final String PAINT_RED = "outColor = vec4(1, 0, 0, 1);";

  private static ByteBuffer bytes(int count) {
    return BufferUtils.createByteBuffer(count);
  }

  /** Records the pass on a device that fails the test if anything invalid reaches it. */
  private static Pixels render(
      HeadlessDevice headless, FittedRenderPass pass, Consumer<Commands<Fitted.Main>> draws) {
    var targets = pass.targets(SIZE, SIZE).create();
    submit(
        headless,
        commands -> {
          var main = pass.recorder(commands).begin(targets);
          draws.accept(main);
          main.end();
        });
    return headless.read(targets, Fitted.Color.class);
  }

  @OnEveryDriver
  void pushHasToFitTheRangesOfItsStages(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var pass = FittedRenderPass.on(headless.device()).create();
      var none = shading(pass.mainSubpass(), PAINT_RED).create();
      var tinted =
          shading(
                  pass.mainSubpass(),
                  "layout(push_constant) uniform P { layout(offset = 16) vec4 tint; };",
                  "outColor = tint;")
              .pushConstants(VERTEX, 16)
              .pushConstants(FRAGMENT, 16)
              .create();
      FloatBuffer green = BufferUtils.createFloatBuffer(4).put(1, 1).put(3, 1);
      var refused = IllegalArgumentException.class;

      Pixels pixels =
          render(
              headless,
              pass,
              main -> {
                assertRefused(
                    refused,
                    () -> main.bind(none).pushConstants(FRAGMENT, 0, green),
                    "Fitted.Main",
                    "no push constants");
                var drawing = main.bind(tinted);
                assertRefused(
                    refused,
                    () -> drawing.pushConstants(VERTEX, 0, bytes(20)),
                    "bytes 0 to 20 for VERTEX",
                    "bytes 0 to 16 for VERTEX, and bytes 16 to 32 for FRAGMENT");
                assertRefused(
                    refused, () -> drawing.pushConstants(FRAGMENT, 0, green), "for FRAGMENT");
                assertRefused(
                    refused, () -> drawing.pushConstants(FRAGMENT, 20, green), "20 to 36");
                assertRefused(
                    refused,
                    () -> drawing.pushConstants(VERTEX | FRAGMENT, 0, bytes(32)),
                    "VERTEX | FRAGMENT");
                assertRefused(
                    refused,
                    () -> drawing.pushConstants(VERTEX, Integer.MAX_VALUE - 3, green),
                    "cannot push");
                assertRefused(
                    refused, () -> drawing.pushConstants(VERTEX, -4, bytes(4)), "cannot push");
                assertRefused(
                    refused, () -> drawing.pushConstants(VERTEX, 2, bytes(4)), "multiples of 4");
                assertRefused(
                    refused, () -> drawing.pushConstants(VERTEX, 0, bytes(6)), "multiples of 4");
                assertRefused(
                    refused, () -> drawing.pushConstants(0, 0, bytes(4)), "needs a stage");
                assertRefused(refused, () -> drawing.pushConstants(32, bytes(4)), "byte 32");
                drawing.pushConstants(VERTEX, 4, bytes(8)).pushConstants(FRAGMENT, 28, bytes(4));
                drawing.pushConstants(0, bytes(16)).pushConstants(16, green).draw(3);
              });

      assertFilled(pixels, GREEN);
    }
  }

  @OnEveryDriver
  void setsAndVertexBindingsHaveToExist(Driver driver) {
    try (HeadlessDevice headless = driver.open();
        UserObjects user = new UserObjects(headless)) {
      var pass = FittedRenderPass.on(headless.device()).create();
      var buffer = user.buffer(16);
      var set = user.storageSet(buffer);
      var one = shading(pass.mainSubpass(), PAINT_RED).setLayouts(set.layout()).create();
      var own =
          shading(pass.mainSubpass(), PAINT_RED)
              .layout(user.pipelineLayout(set.layout(), set.layout()))
              .create();
      LongBuffer two = user.stack().longs(set.handle(), set.handle());
      var refused = IllegalArgumentException.class;

      Pixels pixels =
          render(
              headless,
              pass,
              main -> {
                var drawing = main.bind(one).bindDescriptorSet(0, set.handle());
                assertRefused(
                    refused,
                    () -> drawing.bindDescriptorSet(1, set.handle()),
                    "Fitted.Main",
                    "set 1",
                    "has 1 set",
                    "setLayouts");
                assertRefused(refused, () -> drawing.bindDescriptorSets(0, two, null), "set 1");
                assertRefused(refused, () -> drawing.bindDescriptorSet(-1, set.handle()), "set -1");
                assertRefused(
                    refused,
                    () -> drawing.bindDescriptorSet(0, VK_NULL_HANDLE),
                    "set 0 is VK_NULL_HANDLE");
                assertRefused(
                    refused, () -> drawing.bindVertexBuffer(-1, buffer.handle(), 0), "binding -1");
                assertRefused(
                    refused,
                    () -> drawing.bindVertexBuffer(1000, buffer.handle(), 0),
                    "maxVertexInputBindings");
                drawing.bindVertexBuffer(3, buffer.handle(), 0);
                assertRefused(
                    refused,
                    () -> main.bind(own).pushConstants(0, bytes(4)),
                    "stages are not known");
                main.bind(own).bindDescriptorSets(0, two, null).draw(3);
              });

      assertFilled(pixels, RED);
    }
  }

  @OnEveryDriver
  void stateThatThePipelineFixesMayOnlyBeSetAheadOfAnotherBind(Driver driver) {
    Map<String, Consumer<Commands<?>>> setters =
        Map.of(
            "VK_DYNAMIC_STATE_DEPTH_BIAS", commands -> commands.depthBias(0, 0, 0),
            "VK_DYNAMIC_STATE_LINE_WIDTH", commands -> commands.lineWidth(1),
            "VK_DYNAMIC_STATE_BLEND_CONSTANTS", commands -> commands.blendConstants(0, 0, 0, 0),
            "VK_DYNAMIC_STATE_STENCIL_REFERENCE", commands -> commands.stencilReference(1));
    try (HeadlessDevice headless = driver.open()) {
      var pass = FittedRenderPass.on(headless.device()).create();
      var fixed = shading(pass.mainSubpass(), PAINT_RED).create();
      var dynamic =
          shading(pass.mainSubpass(), "outColor = vec4(0, 1, 0, 1);")
              .dynamicStates(VK_DYNAMIC_STATE_LINE_WIDTH)
              .create();

      Pixels pixels =
          render(
              headless,
              pass,
              main -> {
                setters.forEach(
                    (state, set) -> {
                      var drawing = main.bind(dynamic).bind(fixed).draw(3);
                      set.accept(drawing);
                      assertRefused(
                          IllegalStateException.class,
                          () -> drawing.draw(3),
                          "Fitted.Main",
                          state,
                          "dynamicStates");
                    });
                main.bind(dynamic).bind(fixed).lineWidth(1).bind(dynamic).draw(3);
                var drawing = main.bind(fixed).draw(3);
                vkCmdBindPipeline(
                    drawing.commandBuffer(), VK_PIPELINE_BIND_POINT_GRAPHICS, dynamic.handle());
                drawing.lineWidth(1).draw(3);
              });

      assertFilled(pixels, GREEN);
    }
  }

  @OnEveryBackend
  void defaultDepthTestFollowsAClearValueOfZero(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        UserObjects user = new UserObjects(headless)) {
      var pass = FittedRenderPass.on(headless.device()).backend(setup.backend()).create();
      var built = shading(pass.mainSubpass(), PAINT_RED).create();
      var described =
          pass.mainSubpass().createPipeline(user.pipelineInfo(pass.mainSubpass(), PAINT_RED));
      var farther =
          shading(pass.mainSubpass(), "outColor = vec4(1);")
              .vertexShader(Glsl.fullScreen(0.25))
              .create();

      for (Pipeline<Fitted.Main> red : List.of(built, described)) {
        assertFilled(
            render(headless, pass, main -> main.bind(red).draw(3).bind(farther).draw(3)), RED);
      }
    }
  }

  @Test
  void meshPipelineDrawsMeshTasksAndNothingElse() {
    HeadlessDevice.Builder builder = Driver.LAVAPIPE.builder();
    boolean offered = Driver.LAVAPIPE.offers("VK_EXT_mesh_shader");
    if (offered) {
      builder.deviceExtensions("VK_EXT_mesh_shader").features("meshShader");
    }
    try (HeadlessDevice headless = builder.create();
        UserObjects user = new UserObjects(headless)) {
      for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
        var pass = FittedRenderPass.on(headless.device()).backend(backend).create();
        var meshes =
            pass.mainSubpass()
                .pipeline()
                .shader(VK_SHADER_STAGE_MESH_BIT_EXT, Glsl.mesh(COVER))
                .fragmentShader(
                    Glsl.fragment(pass.mainSubpass().glsl() + "void main() {" + PAINT_RED + "}"))
                .dynamicStates(VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY);
        var vertices = shading(pass.mainSubpass(), PAINT_RED).create();
        assertRefused(
            IllegalArgumentException.class,
            shading(pass.mainSubpass(), "").shader(VK_SHADER_STAGE_MESH_BIT_EXT, Glsl.mesh(COVER))
                ::create,
            "mixes mesh");
        render(
            headless,
            pass,
            main ->
                assertRefused(
                    IllegalStateException.class,
                    () -> main.bind(vertices).drawMeshTasks(1, 1, 1),
                    "Fitted.Main",
                    "needs a mesh shader"));
        if (!offered) {
          assertRefused(UnsupportedPassException.class, meshes::create, "meshShader");
          continue;
        }
        var pipeline = meshes.create();
        var groups = user.buffer(12);
        groups.bytes().asIntBuffer().put(new int[] {1, 1, 1});

        Pixels pixels =
            render(
                headless,
                pass,
                main -> {
                  var drawing = main.bind(pipeline);
                  assertRefused(
                      IllegalStateException.class, () -> drawing.draw(3), "Use drawMeshTasks");
                  drawing.scissor(0, 0, 4, SIZE).drawMeshTasks(1, 1, 1);
                  drawing.scissor(12, 0, 4, SIZE).drawMeshTasksIndirect(groups.handle(), 0, 1, 12);
                });

        assertPicture(pixels, (x, y) -> x < 4 || x >= 12 ? RED : BLACK);
      }
    }
  }

  private static final String COVER =
      """
      #extension GL_EXT_mesh_shader : require
      layout(local_size_x = 1) in;
      layout(triangles, max_vertices = 3, max_primitives = 1) out;
      void main() {
        SetMeshOutputsEXT(3, 1);
        for (int i = 0; i < 3; i++) {
          gl_MeshVerticesEXT[i].gl_Position = vec4((i & 1) * 4 - 1, (i & 2) * 2 - 1, 0.5, 1);
        }
        gl_PrimitiveTriangleIndicesEXT[0] = uvec3(0, 1, 2);
      }
      """;
}
