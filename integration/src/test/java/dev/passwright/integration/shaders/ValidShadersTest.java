package dev.passwright.integration.shaders;

import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.shaderc.Shaderc.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineTessellationStateCreateInfo;

/**
 * Valid pipelines are never refused. Each is created under the layer, and those that draw show red.
 */
class ValidShadersTest {
  private static final String COLOR = "layout(location = 0) out vec4 color;";
  private static final String COVER =
      "gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1, (gl_VertexIndex & 2) * 2 - 1, 0, 1);";
  private static HeadlessDevice headless;
  private static FlatRenderPass flat;
  private static PickRenderPass pick;

  @BeforeAll
  static void open() {
    headless =
        Driver.LAVAPIPE
            .builder()
            .features(
                "dualSrcBlend",
                "geometryShader",
                "tessellationShader",
                "shaderFloat64",
                "maintenance4",
                "bufferDeviceAddress")
            .create();
    // Without local read, dynamic rendering takes no module that so much as declares an input.
    flat = FlatRenderPass.on(headless.device()).backend(Backend.RENDER_PASS).create();
    pick = PickRenderPass.on(headless.device()).create();
  }

  @AfterAll
  static void close() {
    headless.close();
  }

  @Test
  void arraysBlocksMatricesAndStructs() {
    String values =
        """
        struct Pair { vec2 a; float b[2]; };
        layout(location = 0) WAY Block { mat2x3 m; layout(location = 5) flat int i; } block;
        layout(location = 2) WAY Pair pair;
        layout(location = 6) WAY float grid[2][2];
        """;
    assertRed(
        values.replace("WAY", "out")
            + "void main() {"
            + COVER
            + "block.m = mat2x3(1); block.i = 1; pair = Pair(vec2(1), float[](1, 1)); for (int i = 0; i < 4; i++) grid[i / 2][i % 2] = 1; }",
        values.replace("WAY", "in")
            + "layout(location = 0) out vec4 colors[1]; void main() { colors[0] = vec4(block.m[1][1] * block.i * pair.b[1] * grid[1][0], 0, 0, 1); }");
  }

  @Test
  void componentsAndWiderOutputs() {
    assertRed(
        "layout(location = 0) out float a; layout(location = 0, component = 1) out vec3 b; layout(location = 1) out vec4 wide; void main() {"
            + COVER
            + "a = 1; b = vec3(0, 0, 1); wide = vec4(1); }",
        """
        layout(location = 0, component = 1) in vec3 b; layout(location = 0) in float a; layout(location = 1) in vec2 wide;
        layout(location = 0) out float r; layout(location = 0, component = 1) out vec3 gba;
        void main() { r = a * wide.y; gba = b; }""");
  }

  @Test
  void doublesTakeTwoLocations() {
    assertRed(
        "layout(location = 0) out dvec4 d; layout(location = 2) out float f; void main() {"
            + COVER
            + "d = dvec4(1); f = 1; }",
        COLOR
            + "layout(location = 0) flat in dvec4 d; layout(location = 2) in float f; void main() { color = vec4(d.w, 0, 0, f); }");
  }

  @Test
  void dualSourceBlending() {
    assertRed(
        builder(
                "void main() {" + COVER + "}",
                COLOR
                    + "layout(location = 0, index = 1) out vec4 factor; void main() { color = vec4(1); factor = vec4(1, 0, 0, 1); }")
            .customize(
                (info, stack) ->
                    info.pColorBlendState()
                        .pAttachments()
                        .blendEnable(true)
                        .srcColorBlendFactor(VK_BLEND_FACTOR_SRC1_COLOR)
                        .dstColorBlendFactor(VK_BLEND_FACTOR_ZERO)
                        .srcAlphaBlendFactor(VK_BLEND_FACTOR_ONE)));
  }

  @Test
  void onlyWhatTheEntryPointUsesCounts() {
    assertRed(
        builder(
            "void main() {" + COVER + "}",
            COLOR
                + """
                layout(input_attachment_index = 4, set = 3, binding = 1) uniform usubpassInputMS absent;
                layout(set = 60, binding = 0) uniform Far { vec4 far; };
                layout(push_constant) uniform P { vec4 huge[1000]; };
                vec4 unused() { return vec4(subpassLoad(absent, 0)) + far + huge[9]; }
                void main() { color = vec4(1, 0, 0, 1); }"""));
    var vertex = Glsl.vertex("layout(location = 3) in vec4 unread; void main() {" + COVER + "}");
    var fragment =
        Glsl.fragment(
            COLOR + "layout(location = 7) in vec4 unread; void main() { color = vec4(1); }");
    assertThat(FlatRenderPass.requirements().checkShaders(Flat.Draw.class, vertex, fragment))
        .isEmpty();
  }

  @Test
  void specializationSizesArraysAndChoosesBranches() {
    String size = "layout(constant_id = 0) const int N = 1;";
    assertRed(
        builder(
                size
                    + "layout(location = 0) out float v[N + 1]; void main() {"
                    + COVER
                    + "for (int i = 0; i <= N; i++) v[i] = 1; }",
                COLOR
                    + size
                    + """
                layout(constant_id = 1) const bool RED = false; layout(constant_id = 2) const float ALPHA = 0;
                layout(location = 0) in float v[N + 1];
                void main() { if (RED) color = vec4(v[N], 0, 0, ALPHA); }""")
            .specialize(0, 2)
            .specialize(1, true)
            .specialize(2, 1f));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (!plain) color = tint;",
        "if (plain) return; color = tint;",
        "do { if (plain) break; color = tint; } while (false);",
        "for (int i = 0; i < 2; i++) { if (plain) return; } color = tint;",
        "switch (int(plain)) { case 1: return; default: break; } color = tint;"
      })
  void valueThatOnlySomeDrawsReadNeedNotBeWritten(String body) {
    String vertex = "layout(location = 0) out vec4 tint; void main() {" + COVER + "}";
    String fragment =
        COLOR
            + "layout(location = 0) in vec4 tint;"
            + "void main() { bool plain = gl_FragCoord.x > 0; color = vec4(1, 0, 0, 1);"
            + body
            + "}";
    assertRed(vertex, fragment);
    assertRed(
        builder(vertex, fragment)
            .fragmentShader(Spirv.stripped(shaderc_fragment_shader, fragment)));
  }

  @Test
  void partThatIsOnlyCopiedAlongNeedNotBeWritten() {
    String surface =
        "struct Surface { vec4 tint; vec2 uv; }; layout(location = 0) WAY Surface surface;";
    assertRed(
        surface.replace("WAY", "out")
            + "void main() { surface.tint = vec4(1, 0, 0, 1);"
            + COVER
            + "}",
        COLOR
            + surface.replace("WAY", "in")
            + "vec4 shade(Surface s) { return s.tint; } void main() { color = shade(surface); }");
  }

  @Test
  void wrongTypeIsHarmlessBehindAMask() {
    var fragment = Glsl.fragment("layout(location = 1) out float id; void main() { id = 1; }");
    try (MemoryStack stack = stackPush()) {
      var stages =
          VkPipelineShaderStageCreateInfo.calloc(1, stack)
              .stage(VK_SHADER_STAGE_FRAGMENT_BIT)
              .pName(stack.UTF8("main"));
      var info =
          VkGraphicsPipelineCreateInfo.calloc(stack)
              .pStages(stages)
              .stageCount(1)
              .pColorBlendState(
                  VkPipelineColorBlendStateCreateInfo.calloc(stack)
                      .pAttachments(VkPipelineColorBlendAttachmentState.calloc(2, stack)));
      assertThat(PickRenderPass.requirements().checkShaders(Pick.Draw.class, info, null, fragment))
          .isEmpty();
    }
  }

  @Test
  void tessellationAndGeometryTakeArraysOfVertices() {
    assertRed(
        builder(
                "layout(location = 0) out vec2 v; void main() {" + COVER + "v = vec2(1); }",
                COLOR + "layout(location = 4) in vec4 last; void main() { color = last; }")
            .shader(
                VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
                Spirv.glsl(
                    shaderc_tess_control_shader,
                    0,
                    """
                layout(vertices = 3) out;
                layout(location = 0) in vec2 v[]; layout(location = 0) out float c[]; layout(location = 1) patch out float p[2];
                void main() {
                  gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
                  c[gl_InvocationID] = v[gl_InvocationID].y; p = float[](0, 1);
                  gl_TessLevelOuter = float[](1, 1, 1, 1); gl_TessLevelInner = float[](1, 1);
                }"""))
            .shader(
                VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
                Spirv.glsl(
                    shaderc_tess_evaluation_shader,
                    0,
                    """
                layout(triangles) in;
                layout(location = 0) in float c[]; layout(location = 1) patch in float p[2]; layout(location = 3) out vec4 e;
                void main() {
                  gl_Position = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position) * gl_TessCoord;
                  e = vec4(c[2], 0, 0, p[1]);
                }"""))
            .shader(
                VK_SHADER_STAGE_GEOMETRY_BIT,
                Spirv.glsl(
                    shaderc_geometry_shader,
                    0,
                    """
                layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
                layout(location = 3) in vec4 e[]; layout(location = 4) out vec4 last;
                void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; last = e[i]; EmitVertex(); } }"""))
            .topology(VK_PRIMITIVE_TOPOLOGY_PATCH_LIST)
            .customize(
                (info, stack) ->
                    info.pTessellationState(
                        VkPipelineTessellationStateCreateInfo.calloc(stack)
                            .sType$Default()
                            .patchControlPoints(3))));
  }

  @Test
  void oneModuleWithSeveralEntryPoints() {
    var module =
        Spirv.assemble(
            """
        OpCapability Shader
        OpMemoryModel Logical GLSL450
        OpEntryPoint Fragment %ints "ints" %id
        OpEntryPoint Fragment %red "red" %color
        OpEntryPoint GLCompute %work "work"
        OpExecutionMode %ints OriginUpperLeft
        OpExecutionMode %red OriginUpperLeft
        OpExecutionMode %work LocalSize 1 1 1
        OpDecorate %id Location 0
        OpDecorate %color Location 0
        %void = OpTypeVoid
        %function = OpTypeFunction %void
        %float = OpTypeFloat 32
        %uint = OpTypeInt 32 0
        %vec4 = OpTypeVector %float 4
        %outVec4 = OpTypePointer Output %vec4
        %outUint = OpTypePointer Output %uint
        %id = OpVariable %outUint Output
        %color = OpVariable %outVec4 Output
        %seven = OpConstant %uint 7
        %zero = OpConstant %float 0
        %one = OpConstant %float 1
        %value = OpConstantComposite %vec4 %one %zero %zero %one
        %ints = OpFunction %void None %function
        %a = OpLabel
        OpStore %id %seven
        OpReturn
        OpFunctionEnd
        %red = OpFunction %void None %function
        %b = OpLabel
        OpStore %color %value
        OpReturn
        OpFunctionEnd
        %work = OpFunction %void None %function
        %c = OpLabel
        OpReturn
        OpFunctionEnd
        """);
    var builder =
        flat.drawSubpass().pipeline().vertexShader(Glsl.fullScreen(0)).fragmentShader(module);
    assertRefused(IllegalArgumentException.class, builder::create, "[ints, red]");
    assertRefused(
        IllegalArgumentException.class,
        builder.entryPoint(VK_SHADER_STAGE_FRAGMENT_BIT, "ints")::create,
        "writes unsigned integers");
    assertRed(builder.entryPoint(VK_SHADER_STAGE_FRAGMENT_BIT, "red"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void everyVersionOfSpirv(int minor) {
    var pipeline =
        pick.showSubpass()
            .pipeline()
            .vertexShader(
                Spirv.glsl(
                    shaderc_vertex_shader,
                    minor,
                    "layout(binding = 2) readonly buffer B { vec4 all[]; }; layout(location = 0) out vec4 v; void main() { gl_Position = v = all[gl_VertexIndex]; }"))
            .fragmentShader(
                Spirv.glsl(
                    shaderc_fragment_shader,
                    minor,
                    pick.showSubpass().glsl()
                        + "layout(location = 0) in vec4 v; layout(push_constant) uniform P { mat3 m; }; void main() { outShown = v * m[2].z * subpassLoad(inId).x; }"))
            .create();
    try (UserObjects user = new UserObjects(headless)) {
      assertThat(user.storageSet(pipeline.setLayout(0), 2, user.buffer(16))).isNotZero();
    }
    headless.assertClean();
  }

  @Test
  void strippedNames() {
    assertRed(
        flat.drawSubpass()
            .pipeline()
            .vertexShader(
                Spirv.stripped(
                    shaderc_vertex_shader,
                    "layout(location = 0) out vec4 v; void main() {"
                        + COVER
                        + "v = vec4(1, 0, 0, 1); }"))
            .fragmentShader(
                Spirv.stripped(
                    shaderc_fragment_shader,
                    COLOR + "layout(location = 0) in vec4 v; void main() { color = v; }")));
  }

  @Test
  void hlsl() {
    String source =
        """
        struct Varying { float4 position : SV_Position; [[vk::location(0)]] float4 tint : COLOR; };
        [[vk::input_attachment_index(1)]] [[vk::binding(1, 1)]] SubpassInput<uint> ids;
        [[vk::binding(0, 0)]] Texture2D picture; [[vk::binding(0, 0)]] SamplerState nearest;
        [[vk::binding(1, 0)]] Texture2D apart; [[vk::binding(2, 0)]] SamplerState smooth;
        [[vk::binding(3, 0)]] StructuredBuffer<float4> lights;
        [[vk::binding(4, 0)]] cbuffer Camera { float4x4 toClip; };
        struct Draw { row_major float3x4 placement; };
        [[vk::push_constant]] ConstantBuffer<Draw> draw;
        Varying cover(uint i : SV_VertexID) {
          Varying v = { float4(float(i & 1) * 4 - 1, float(i & 2) * 2 - 1, 0, 1), float4(1, 0, 0, 1) };
          return v;
        }
        float4 plain(Varying v) : SV_Target0 { return v.tint; }
        float4 lit(Varying v) : SV_Target0 {
          return mul(toClip, picture.Sample(nearest, v.tint.xy) + apart.Sample(smooth, v.tint.xy)) * lights[ids.SubpassLoad()] * draw.placement[2];
        }""";
    var vertex = Spirv.hlsl(shaderc_vertex_shader, "cover", source);
    assertRed(
        flat.drawSubpass()
            .pipeline()
            .vertexShader(vertex)
            .fragmentShader(Spirv.hlsl(shaderc_fragment_shader, "plain", source)));
    pick.showSubpass()
        .pipeline()
        .vertexShader(vertex)
        .fragmentShader(Spirv.hlsl(shaderc_fragment_shader, "lit", source))
        .create()
        .close();
    headless.assertClean();
  }

  @Test
  void pointersInPushConstants() {
    shading(flat.drawSubpass(), "")
        .fragmentShader(
            Spirv.glsl(
                shaderc_fragment_shader,
                5,
                "#extension GL_EXT_buffer_reference : require\n"
                    + COLOR
                    + """
            layout(buffer_reference) buffer Node;
            layout(buffer_reference) readonly buffer Node { Node next; vec4 value; };
            layout(push_constant) uniform P { Node first; };
            void main() { color = first.next.value; }"""))
        .create()
        .close();
    headless.assertClean();
  }

  @Test
  void bindlessArraysPassInTheUsersOwnSet() {
    var fragment =
        Glsl.fragment(
            "#extension GL_EXT_nonuniform_qualifier : require\n"
                + COLOR
                + """
        layout(binding = 0) uniform sampler2D flats[];
        layout(binding = 0) uniform usamplerCube cubes[];
        void main() { int i = int(gl_FragCoord.x); color = texture(flats[nonuniformEXT(i)], vec2(0)) + texture(cubes[nonuniformEXT(i + 1)], vec3(1)); }""");
    // Debian 12's lavapipe has no descriptor indexing.
    try (HeadlessDevice indexing =
            Driver.SWIFTSHADER
                .builder()
                .features("runtimeDescriptorArray", "shaderSampledImageArrayNonUniformIndexing")
                .create();
        UserObjects user = new UserObjects(indexing)) {
      var pass = FlatRenderPass.on(indexing.device()).create();
      long textures =
          user.textureSet(indexing.createImage(RGBA, 1, 1).sampledView(), VK_IMAGE_LAYOUT_GENERAL)
              .layout();
      var pipeline =
          shading(pass.drawSubpass(), "").fragmentShader(fragment).setLayouts(textures).create();
      assertThat(pipeline.setLayout(0)).isEqualTo(textures);
    }
    assertThat(FlatRenderPass.requirements().checkShaders(Flat.Draw.class, fragment)).isEmpty();
  }

  private static PipelineBuilder<Flat.Draw> builder(String vertex, String fragment) {
    return flat.drawSubpass()
        .pipeline()
        .vertexShader(Glsl.vertex(vertex))
        .fragmentShader(Glsl.fragment(fragment));
  }

  private static void assertRed(String vertex, String fragment) {
    assertThat(
            FlatRenderPass.requirements()
                .checkShaders(Flat.Draw.class, Glsl.vertex(vertex), Glsl.fragment(fragment)))
        .isEmpty();
    assertRed(builder(vertex, fragment));
  }

  private static void assertRed(PipelineBuilder<Flat.Draw> builder) {
    var pipeline = builder.create();
    var targets = flat.targets(SIZE, SIZE).create();
    submit(
        headless, commands -> flat.recorder(commands).begin(targets).bind(pipeline).draw(3).end());
    headless.assertClean();
    assertFilled(headless.read(targets, Flat.Color.class), RED);
  }
}
