package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.SAMPLED_VERTEX;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.twice;
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_MESH_BIT_EXT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.BoundTexture;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is declared for a vertex shader serves a mesh shader, in passes and in frames. */
class MeshTexturesTest {
  @RenderPass(name = "Heights")
  interface Heights {
    @Attachment(
        format = R8G8B8A8_UNORM,
        clear = {0, 1},
        after = SAMPLED_VERTEX)
    interface Map {}

    @Subpass(color = Map.class)
    interface Draw {}
  }

  @RenderPass(name = "Meshes", bind = @BoundTexture(Heights.Map.class))
  interface Meshes {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Out.class, sampled = Heights.Map.class)
    interface Draw {}
  }

  @Frame
  interface Both {
    @FrameImage(
        format = R8G8B8A8_UNORM,
        clear = {0, 1})
    interface Map {}

    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Subpass(color = Map.class)
    interface Fill {}

    @Subpass(color = Out.class, sampled = Map.class, inVertexShader = Map.class)
    interface Draw {}
  }

  private static final String MESH =
      """
      #extension GL_EXT_mesh_shader : require
      layout(local_size_x = 1) in;
      layout(triangles, max_vertices = 3, max_primitives = 1) out;
      layout(binding = 0) uniform sampler2D map;
      layout(location = 0) out vec4 tint[];
      void main() {
        SetMeshOutputsEXT(3, 1);
        for (int i = 0; i < 3; i++) {
          tint[i] = textureLod(map, vec2(0.5), 0);
          gl_MeshVerticesEXT[i].gl_Position = vec4((i & 1) * 4 - 1, (i & 2) * 2 - 1, 0.5, 1);
        }
        gl_PrimitiveTriangleIndicesEXT[0] = uvec3(0, 1, 2);
      }
      """;

  @ParameterizedTest
  @EnumSource(names = {"RENDER_PASS", "DYNAMIC"})
  void meshShaderSamplesWhatWasJustDrawn(Backend backend) {
    HeadlessDevice.Builder builder = Driver.LAVAPIPE.builder();
    boolean offered = Driver.LAVAPIPE.offers("VK_EXT_mesh_shader");
    if (offered) {
      builder.deviceExtensions("VK_EXT_mesh_shader").features("meshShader");
    }
    try (HeadlessDevice headless = builder.create()) {
      var heights = HeightsRenderPass.on(headless.device()).backend(backend).create();
      var meshes = MeshesRenderPass.on(headless.device()).backend(backend).create();
      if (!offered) {
        assertRefused(
            UnsupportedPassException.class, tinted(meshes.drawSubpass())::create, "meshShader");
        return;
      }
      var map = heights.targets(SIZE, SIZE).create();
      var targets = meshes.targets(SIZE, SIZE).mapFrom(map).create();
      var inPass = tinted(meshes.drawSubpass()).create();
      var frame = MeshTexturesTest_BothFrame.on(headless.device()).backend(backend).create();
      var images = frame.targets(SIZE, SIZE).create();
      var inFrame = tinted(frame.drawSubpass()).create();

      twice(
          headless,
          commands -> {
            heights.recorder(commands).begin(map).end();
            meshes.recorder(commands).begin(targets).bind(inPass).drawMeshTasks(1, 1, 1).end();
            frame
                .recorder(commands)
                .begin(images)
                .recordFill(c -> {})
                .recordDraw(c -> c.bind(inFrame).drawMeshTasks(1, 1, 1))
                .end();
          });

      assertFilled(headless.read(targets, Meshes.Out.class), GREEN);
      assertFilled(headless.read(images, Both.Out.class), GREEN);
    }
  }

  private static <X> PipelineBuilder<X> tinted(SubpassHandle<X> subpass) {
    return subpass
        .pipeline()
        .shader(VK_SHADER_STAGE_MESH_BIT_EXT, Glsl.mesh(MESH))
        .fragmentShader(
            Glsl.fragment(
                subpass.glsl()
                    + "layout(location = 0) in vec4 tint; void main() { outOut = tint; }"));
  }
}
