package dev.passwright.integration.shaders;

import static dev.passwright.integration.support.Draws.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.shaderc.Shaderc.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.Requirements;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;

/**
 * The builder refuses a shader that does not fit before Vulkan is called, and says what to change.
 */
class RefusalsTest {
  private static final String SHOWN = "layout(location = 0) out vec4 shown;";
  private static HeadlessDevice headless;
  private static PickRenderPass pass;

  @BeforeAll
  static void open() {
    headless = Driver.LAVAPIPE.open();
    pass = PickRenderPass.on(headless.device()).create();
  }

  /** Fails if the layer has seen any of the pipelines. */
  @AfterAll
  static void close() {
    headless.close();
  }

  @Test
  void outputOfTheWrongType() {
    refusedEverywhere(
        pass.drawSubpass(),
        Pick.Draw.class,
        "layout(location = 1) out float id; void main() { id = 7; }",
        "Pick.Draw: the fragment shader writes floats to id (location 1), but Id takes unsigned integers (R32_UINT). Declare the output as uvec4.");
    refusedEverywhere(
        pass.drawSubpass(),
        Pick.Draw.class,
        "layout(location = 1) out int id; void main() { id = 7; }",
        "writes signed integers");
    refusedEverywhere(
        pass.drawSubpass(),
        Pick.Draw.class,
        "layout(location = 0) out vec4 all[2]; void main() { all[0] = all[1] = vec4(1); }",
        "all[1] (location 1)");
  }

  @Test
  void inputThatDoesNotFit() {
    refusedInput(
        "input_attachment_index = 2, set = 1, binding = 2",
        "subpassInput",
        "",
        "index 2, but the subpass has only Color (index 0), Id (index 1)");
    refusedInput(
        "input_attachment_index = 0, set = 0, binding = 0",
        "subpassInput",
        "",
        "which is Color, at set 1, binding 0");
    refusedInput(
        "input_attachment_index = 0, set = 1, binding = 1",
        "subpassInput",
        "",
        "which is Color, at set 1, binding 0");
    refusedInput(
        "input_attachment_index = 1, set = 1, binding = 1",
        "subpassInput",
        "",
        "as floats, but Id holds unsigned integers. Declare it as usubpassInput");
    refusedInput(
        "input_attachment_index = 0, set = 1, binding = 0",
        "subpassInputMS",
        ", 0",
        "as multisampled, but Color has one sample");
    refusedEverywhere(
        pass.drawSubpass(),
        Pick.Draw.class,
        SHOWN
            + "layout(input_attachment_index = 0, set = 1, binding = 0) uniform subpassInput source; void main() { shown = subpassLoad(source); }",
        "the subpass has no inputs");
  }

  @Test
  void usersDescriptorInTheSetOfTheInputs() {
    refusedEverywhere(
        pass.showSubpass(),
        Pick.Show.class,
        SHOWN
            + "layout(set = 1, binding = 5) uniform Sky { vec4 tint; }; void main() { shown = tint; }",
        "Sky (set 1, binding 5)",
        "move the variable to a set of your own");
    refusedEverywhere(
        pass.showSubpass(),
        Pick.Show.class,
        SHOWN
            + "layout(set = 1, binding = 0) uniform sampler2D sky; void main() { shown = texture(sky, vec2(0)); }",
        "as a texture with a sampler, but that is Color, an input attachment");
  }

  @Test
  void strippedShaderIsToldByItsPlaces() {
    var fragment =
        Spirv.stripped(
            shaderc_fragment_shader, "layout(location = 1) out float id; void main() { id = 7; }");
    refused(draw().fragmentShader(fragment), "the variable at location 1", "Id");
  }

  @Test
  void attributeThatIsAbsentOrOfAnotherType() {
    var vertex =
        Glsl.vertex(
            "layout(location = 0) in vec4 place; layout(location = 1) in uvec2 bones; void main() { gl_Position = place * bones.x; }");
    refused(
        draw().vertexShader(vertex), "place (location 0), but the pipeline has no attribute there");
    refused(draw().vertexShader(vertex).vertexBinding(16).packedAttributes(), "bones (location 1)");
    refused(
        draw()
            .vertexShader(vertex)
            .vertexBinding(24)
            .attribute(VK_FORMAT_R32G32B32A32_SFLOAT, 0)
            .attribute(VK_FORMAT_R8G8_UNORM, 16),
        "bones (location 1) as unsigned integers, but the attribute is R8G8_UNORM",
        "R32G32_UINT");
  }

  @Test
  void valueThatTheStageBeforeDoesNotWrite() {
    var fragment =
        Glsl.fragment(
            SHOWN + "layout(location = 2) in vec3 tint; void main() { shown = vec4(tint, 1); }");
    Map.of(
            "void main() {}", "the vertex shader has no output there",
            "layout(location = 2) out vec2 tint; void main() { tint = vec2(1); }",
                "fewer components",
            "layout(location = 2) out ivec3 tint; void main() { tint = ivec3(1); }",
                "Give both the same type",
            "layout(location = 2) out vec3 tint; void main() {}", "never writes")
        .forEach(
            (source, problem) -> {
              refused(
                  draw().vertexShader(Glsl.vertex(source)).fragmentShader(fragment),
                  "tint (location 2)",
                  problem);
              assertRefused(
                  IllegalArgumentException.class,
                  () ->
                      PickRenderPass.requirements()
                          .checkShaders(Pick.Draw.class, Glsl.vertex(source), fragment),
                  problem);
            });
  }

  @Test
  void valueThatEveryDrawReadsHasToBeWritten() {
    String values = "layout(location = 0) WAY vec4 tint; layout(location = 1) WAY mat4 turn;";
    var vertex = Glsl.vertex(values.replace("WAY", "out") + "void main() {}");
    for (String body :
        List.of(
            "if (far) shown = vec4(0); else shown = vec4(1); shown += tint;",
            "if (far) discard; shown = tint;",
            "for (int i = 0; i < 9; i++) { if (far) break; } shown = tint;",
            "switch (int(far)) { case 1: shown = vec4(1); } shown = tint;",
            "shown = turn * gl_FragCoord;")) {
      var fragment =
          Glsl.fragment(
              SHOWN
                  + values.replace("WAY", "in")
                  + "void main() { bool far = gl_FragCoord.x > 9;"
                  + body
                  + "}");
      refused(draw().vertexShader(vertex).fragmentShader(fragment), "never writes");
    }
  }

  @Test
  void specializationCanMakeAnInputOutgrowItsOutput() {
    var builder =
        draw()
            .vertexShader(
                Glsl.vertex(
                    "layout(location = 0) out float v[2]; void main() { v[0] = v[1] = 1; }"))
            .fragmentShader(
                Glsl.fragment(
                    SHOWN
                        + "layout(constant_id = 0) const int N = 1; layout(location = 0) in float v[N + 1]; void main() { shown = vec4(v[N]); }"));
    refused(builder.specialize(0, 2), "v[2] (location 2)", "no output there");
  }

  @Test
  void pushConstantsThatWereGivenOtherwise() {
    var fragment =
        Glsl.fragment(
            SHOWN
                + "layout(push_constant) uniform P { vec4 spare; vec4 tint; }; void main() { shown = tint; }");
    refused(
        draw().fragmentShader(fragment).pushConstants(VK_SHADER_STAGE_FRAGMENT_BIT, 16),
        "tint (push constant bytes 16 to 32)",
        "only bytes 0 to 16");
    refused(
        draw().fragmentShader(fragment).pushConstants(VK_SHADER_STAGE_VERTEX_BIT, 32),
        "no push constants for that stage");
  }

  @Test
  void setThatWasGivenOtherwise() {
    String tint = " { vec4 tint; }; void main() { shown = tint; }";
    long uniforms =
        draw()
            .fragmentShader(Glsl.fragment(SHOWN + "layout(binding = 0) uniform B" + tint))
            .create()
            .setLayout(0);
    refused(
        draw()
            .setLayouts(uniforms)
            .fragmentShader(Glsl.fragment(SHOWN + "layout(set = 2, binding = 0) uniform B" + tint)),
        "B (set 2, binding 0)",
        "only the sets up to 0");
    refused(
        draw()
            .setLayouts(uniforms)
            .fragmentShader(Glsl.fragment(SHOWN + "layout(binding = 0) readonly buffer B" + tint)),
        "as a storage buffer",
        "a uniform buffer there");
    refused(
        draw()
            .setLayouts(uniforms)
            .fragmentShader(Glsl.fragment(SHOWN + "layout(binding = 1) uniform B" + tint)),
        "nothing there");
  }

  @Test
  void mistakenModulesEntryPointsAndConstants() {
    var fragment =
        Glsl.fragment(
            SHOWN
                + "layout(constant_id = 3) const float GAIN = 1; void main() { shown = vec4(GAIN); }");
    assertRefused(
        IllegalArgumentException.class,
        () -> draw().vertexShader(fragment),
        "Are two shaders swapped?");
    refused(
        draw().entryPoint(VK_SHADER_STAGE_VERTEX_BIT, "start"),
        "no entry point \"start\"",
        "[main]");
    refused(draw().fragmentShader(fragment).specialize(3, 2), "constant 3 has the type float");
  }

  @Test
  void ownDescriptionsAreCheckedWithNoDevice() {
    var fragment =
        Glsl.fragment(
            pass.showSubpass().glsl()
                + "layout(push_constant) uniform P { float gain; }; void main() { outShown = gain * subpassLoad(inColor); }");
    Requirements needs = PickRenderPass.requirements();
    try (MemoryStack stack = stackPush()) {
      var stages =
          VkPipelineShaderStageCreateInfo.calloc(1, stack)
              .stage(VK_SHADER_STAGE_FRAGMENT_BIT)
              .pName(stack.UTF8("main"));
      var info = VkGraphicsPipelineCreateInfo.calloc(stack).pStages(stages).stageCount(1);
      var layout = VkPipelineLayoutCreateInfo.calloc(stack).pSetLayouts(stack.callocLong(1));
      assertRefused(
          IllegalArgumentException.class,
          () -> needs.checkShaders(Pick.Show.class, info, layout, fragment),
          "inColor",
          "Give it inputSetLayout() as set 1");
      layout.pSetLayouts(stack.callocLong(2));
      assertRefused(
          IllegalArgumentException.class,
          () -> needs.checkShaders(Pick.Show.class, info, layout, fragment),
          "gain",
          "no push constants");
      layout.pPushConstantRanges(
          VkPushConstantRange.calloc(1, stack).stageFlags(VK_SHADER_STAGE_ALL).size(4));
      assertThat(needs.checkShaders(Pick.Show.class, info, layout, fragment)).isEmpty();
    }
  }

  @Test
  void checkWithNoDeviceTellsUnwrittenColoursAndItsOwnMisuse() {
    Requirements needs = PickRenderPass.requirements();
    var fragment = Glsl.fragment(SHOWN + "void main() { shown = vec4(1); }");
    assertThat(needs.checkShaders(Pick.Draw.class, Glsl.fullScreen(0), fragment))
        .containsExactly(1);
    assertThat(needs.checkShaders(Pick.Draw.class, Glsl.fullScreen(0))).isEmpty();
    assertRefused(
        IllegalArgumentException.class,
        () -> needs.checkShaders(Flat.Draw.class, fragment),
        "is not a subpass of Pick");
    assertRefused(
        IllegalArgumentException.class,
        () -> needs.checkShaders(Pick.Draw.class, fragment, fragment),
        "two modules have a fragment shader");
    assertRefused(
        IllegalArgumentException.class,
        () -> needs.checkShaders(Pick.Draw.class, Glsl.compute("void main() {}")),
        "no shader for drawing");
    assertRefused(
        IllegalArgumentException.class,
        () -> needs.checkShaders(Pick.Draw.class),
        "no shader to check");
  }

  private static void refusedInput(String place, String type, String sample, String problem) {
    refusedEverywhere(
        pass.showSubpass(),
        Pick.Show.class,
        SHOWN
            + "layout(%s) uniform %s source; void main() { shown = subpassLoad(source%s); }"
                .formatted(place, type, sample),
        "source (set ",
        problem);
  }

  private static void refusedEverywhere(
      SubpassHandle<?> subpass, Class<?> step, String source, String... words) {
    var fragment = Glsl.fragment(source);
    refused(subpass.pipeline().vertexShader(Glsl.fullScreen(0)).fragmentShader(fragment), words);
    assertRefused(
        IllegalArgumentException.class,
        () -> PickRenderPass.requirements().checkShaders(step, fragment),
        words);
  }

  private static void refused(PipelineBuilder<?> builder, String... words) {
    assertThatThrownBy(builder::create)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("Pick.")
        .hasMessageContainingAll(words);
  }

  private static PipelineBuilder<Pick.Draw> draw() {
    return pass.drawSubpass().pipeline().vertexShader(Glsl.fullScreen(0));
  }
}
