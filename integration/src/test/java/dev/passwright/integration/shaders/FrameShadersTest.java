package dev.passwright.integration.shaders;

import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.ComputeCommands;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.Requirements;
import dev.passwright.runtime.SubpassCommands;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkSpecializationInfo;
import org.lwjgl.vulkan.VkSpecializationMapEntry;

/**
 * A frame's barriers cover what its steps declare, so a shader that does more is refused: by the
 * builders, and in the same words with no device.
 */
class FrameShadersTest {
  private static final Requirements NEEDS = KindsFrame.requirements();
  private static final String KEEP = "layout(binding = 0) writeonly buffer Kept { vec4 kept; };";
  private static HeadlessDevice headless;
  private static KindsFrame frame;

  @BeforeAll
  static void open() {
    headless = Driver.LAVAPIPE.open();
    frame = KindsFrame.on(headless.device()).create();
  }

  /** Fails if the layer has seen any of the refused pipelines. */
  @AfterAll
  static void close() {
    headless.close();
  }

  @Test
  void shadersThatIncludeTheGeneratedDeclarationsRun() {
    String all =
        """
        ivec2 at = ivec2(0);
        vec4 sum = texture(texPlain, vec2(0)) + texture(texLayers, vec3(1)) + texture(texSky, vec3(1))
            + texelFetch(texSamples, at, 3) + imageLoad(imgHeights, at);
        imageAtomicAdd(imgCounts, at, 1);
        """;
    var vertex =
        Glsl.vertex(
            "#define PASSWRIGHT_NOT_FRAGMENT\n"
                + frame.drawSubpass().glsl()
                + """
        void main() {
          gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1, (gl_VertexIndex & 2) * 2 - 1,
              imageLoad(imgHeights, ivec2(0)).x, textureLod(texPlain, vec2(0), 0).g);
        }""");
    var fragment =
        Glsl.fragment(
            frame.drawSubpass().glsl()
                + "void main() {"
                + all
                + "outColor = sum; outPicked = subpassLoad(inIds); }");
    var compute =
        Glsl.compute(
            frame.workCompute().glsl()
                + "void main() {"
                + all
                + "imageStore(imgMarks, at, sum); imageStore(imgLevels[1], at, sum); }");
    assertThat(NEEDS.checkShaders(Kinds.Shade.Draw.class, vertex, fragment)).isEmpty();
    assertThat(NEEDS.checkShaders(Kinds.Work.class, compute)).isEmpty();

    var draw =
        frame.drawSubpass().pipeline().vertexShader(vertex).fragmentShader(fragment).create();
    var work = frame.workCompute().pipeline().shader(compute).create();
    var targets = frame.targets(SIZE, SIZE).create();
    submit(
        headless,
        commands ->
            record(
                frame.recorder(commands),
                targets,
                c -> c.bind(draw).draw(3),
                c -> c.bind(work).dispatch(1, 1, 1)));
    assertFilled(headless.read(targets, Kinds.Color.class), GREEN);
    assertThat(headless.read(targets, Kinds.Picked.class).getInt(3, 3, 0)).isEqualTo(7);
    assertThat(headless.read(targets, Kinds.Marks.class).argb(0, 0)).isEqualTo(GREEN);
    assertThat(headless.read(targets, Kinds.Counts.class).getInt(0, 0, 0))
        .isEqualTo(SIZE * SIZE + 1);
  }

  @Test
  void writingWhatIsOnlyRead() {
    String problem = "but the step only reads Heights. Add it to the step's writes";
    refused(
        "imgHeights",
        ", r32f) uniform image2D",
        "imageStore(it, ivec2(0), vec4(1));",
        "writes it (set 1, binding ",
        problem);
    refused(
        "imgHeights",
        ", r32f) uniform image2D",
        "if (imageSize(it).x > 9) imageAtomicExchange(it, ivec2(0), 1.0);",
        problem);
    refused(
        "texPlain",
        ", rgba8) uniform image2D",
        "imageStore(it, ivec2(0), vec4(1));",
        "as a storage image, but that is Plain",
        "sampler2D");
  }

  @Test
  void writingThroughAFunction() {
    var compute =
        Glsl.compute(
            place(frame.workCompute().glsl(), "imgHeights")
                + ") uniform writeonly image2D it;"
                + "void put(writeonly image2D to) { imageStore(to, ivec2(0), vec4(1)); } void main() { put(it); }");
    refusedAlike(
        () -> NEEDS.checkShaders(Kinds.Work.class, compute),
        frame.workCompute().pipeline().shader(compute)::create,
        "Kinds.Work: ",
        "only reads Heights");
  }

  @Test
  void writeThatSpecializationRulesOutDoesNotCount() {
    var compute =
        Glsl.compute(
            place(frame.workCompute().glsl(), "imgHeights")
                + ", r32f) uniform image2D it;"
                + "layout(constant_id = 0) const bool ERODE = false; void main() { if (ERODE) imageStore(it, ivec2(0), vec4(1)); }");
    var builder = frame.workCompute().pipeline().shader(compute);
    builder.create().close();
    assertRefused(
        IllegalArgumentException.class, builder.specialize(0, true)::create, "only reads Heights");

    try (MemoryStack stack = stackPush()) {
      var info = VkComputePipelineCreateInfo.calloc(stack);
      info.stage().stage(VK_SHADER_STAGE_COMPUTE_BIT).pName(stack.UTF8("main"));
      NEEDS.checkShaders(Kinds.Work.class, info, null, compute);
      assertRefused(
          IllegalArgumentException.class,
          () ->
              NEEDS.checkShaders(
                  Kinds.Work.class, info, VkPipelineLayoutCreateInfo.calloc(stack), compute),
          "Give it inputSetLayout() as set 1");
      info.stage()
          .pSpecializationInfo(
              VkSpecializationInfo.calloc(stack)
                  .pMapEntries(VkSpecializationMapEntry.calloc(1, stack).size(4))
                  .pData(stack.malloc(4).putInt(0, VK_TRUE)));
      assertRefused(
          IllegalArgumentException.class,
          () -> NEEDS.checkShaders(Kinds.Work.class, info, null, compute),
          "only reads Heights");
    }
  }

  @Test
  void readingWhatIsOnlyWritten() {
    refused(
        "imgMarks",
        ", rgba8) uniform image2D",
        "kept = imageLoad(it, ivec2(0));",
        "only writes Marks. Add it to the step's reads");
  }

  @Test
  void stageThatIsNotDeclared() {
    var vertex =
        Glsl.vertex(
            "#define PASSWRIGHT_NOT_FRAGMENT\n"
                + frame.drawSubpass().glsl()
                + "void main() { gl_Position = textureLod(texSky, vec3(1), 0); }");
    refusedAlike(
        () -> NEEDS.checkShaders(Kinds.Shade.Draw.class, vertex),
        frame.drawSubpass().pipeline().vertexShader(vertex)::create,
        "Kinds.Draw: the vertex shader uses texSky",
        "does not declare Sky for that stage",
        "inVertexShader");
  }

  @Test
  void imageOfTheWrongKind() {
    refused(
        "texLayers",
        ") uniform sampler2D",
        "kept = texture(it, vec2(0));",
        "as a 2D image, but Layers is a 2DArray image. Declare it as sampler2DArray");
    refused(
        "texPlain",
        ") uniform sampler2DArray",
        "kept = texture(it, vec3(0));",
        "Plain is a 2D image");
    refused(
        "texSky",
        ") uniform sampler2DArray",
        "kept = texture(it, vec3(0));",
        "Declare it as samplerCube");
    refused(
        "texLayers", ") uniform samplerCube", "kept = texture(it, vec3(1));", "as a Cube image");
    refused(
        "texSamples",
        ") uniform sampler2D",
        "kept = texture(it, vec2(0));",
        "Samples has 4. Declare it as sampler2DMS");
    refused(
        "texPlain",
        ") uniform sampler2DMS",
        "kept = texelFetch(it, ivec2(0), 0);",
        "as multisampled, but Plain has one sample");
    refused(
        "texPlain",
        ") uniform usampler2D",
        "kept = texelFetch(it, ivec2(0), 0);",
        "as unsigned integers, but Plain holds floats");
    refused(
        "imgCounts",
        ", r32ui) uniform uimage2D",
        "imageAtomicAdd(it, ivec2(0), 1);",
        "Counts holds signed integers",
        "iimage2D with the format r32i");
    refused(
        "imgMarks",
        ", rgba16f) uniform image2D",
        "imageStore(it, ivec2(0), vec4(1));",
        "as rgba16f, but Marks is R8G8B8A8_UNORM",
        "the format rgba8");
    refused(
        "imgHeights",
        ") uniform sampler2D",
        "kept = texture(it, vec2(0));",
        "but that is Heights, a storage image");
    refused(
        "texPlain",
        ") uniform sampler2D[2]",
        "kept = texture(it[1], vec2(0));",
        "as an array of 2, but Plain is one descriptor");
  }

  @Test
  void imageThatTheStepDoesNotDeclare() {
    var compute =
        Glsl.compute(
            KEEP
                + "layout(set = 1, binding = 20) uniform sampler2D more; void main() { kept = texture(more, vec2(0)); }");
    refusedAlike(
        () -> NEEDS.checkShaders(Kinds.Work.class, compute),
        frame.workCompute().pipeline().shader(compute)::create,
        "more (set 1, binding 20)",
        "Declare the image on the step");
    assertThat(NEEDS.withoutDescriptors().checkShaders(Kinds.Work.class, compute)).isEmpty();
    try (KindsFrame bindless = KindsFrame.on(headless.device()).withoutDescriptors().create()) {
      assertThat(bindless.workCompute().pipeline().shader(compute).create().setLayout(1))
          .isNotZero();
    }
  }

  @Test
  void formatThatTheDevicePicksIsHeldOnlyOnTheDevice() {
    var compute =
        Glsl.compute(
            place(frame.workCompute().glsl(), "imgLevels")
                + ", rgba16f) uniform image2D it; void main() { imageStore(it, ivec2(0), vec4(1)); }");
    assertThat(NEEDS.checkShaders(Kinds.Work.class, compute)).isEmpty();
    assertRefused(
        IllegalArgumentException.class,
        frame.workCompute().pipeline().shader(compute)::create,
        "Levels is R8G8B8A8_UNORM");
  }

  @Test
  void outputsAndInputsOfAStep() {
    var floats =
        Glsl.fragment("layout(location = 1) out float picked; void main() { picked = 1; }");
    refusedAlike(
        () -> NEEDS.checkShaders(Kinds.Shade.Draw.class, floats),
        draw(floats)::create,
        "Picked takes unsigned integers");
    refused(
        Kinds.Shade.Draw.class,
        "inIds",
        ") uniform subpassInput",
        "kept = subpassLoad(it);",
        "Ids holds unsigned integers");
    assertThat(
            NEEDS.checkShaders(
                Kinds.Shade.Draw.class,
                Glsl.fragment(frame.drawSubpass().glsl() + "void main() { outColor = vec4(1); }")))
        .containsExactly(1);
  }

  @Test
  void computeLayoutsAreDerivedOrHeld() {
    var compute =
        Glsl.compute(
            frame.workCompute().glsl()
                + KEEP
                + "layout(push_constant) uniform P { float spare; float gain; }; void main() { kept = gain * texelFetch(texIds, ivec2(0), 0); }");
    assertRefused(
        IllegalArgumentException.class,
        frame.workCompute().pipeline().shader(compute).pushConstants(4)::create,
        "gain (push constant bytes 4 to 8)");
    var work = frame.workCompute().pipeline().shader(compute).create();
    try (UserObjects user = new UserObjects(headless)) {
      var kept = user.buffer(16);
      long set = user.storageSet(work.setLayout(0), 0, kept);
      var targets = frame.targets(SIZE, SIZE).create();
      submit(
          headless,
          commands ->
              record(
                  frame.recorder(commands),
                  targets,
                  c -> {},
                  c ->
                      c.bind(work)
                          .bindDescriptorSet(0, set)
                          .pushConstants(0, user.stack().floats(0, 3))
                          .dispatch(1, 1, 1)));
      headless.waitIdle();
      assertThat(kept.bytes().getFloat(0)).isEqualTo(21);
    }
  }

  @Test
  void stepOfAnotherSort() {
    var compute = Glsl.compute("void main() {}");
    assertRefused(
        IllegalArgumentException.class,
        () -> NEEDS.checkShaders(Kinds.ClearSky.class, compute),
        "Kinds.ClearSky is a @Transfer");
    assertRefused(
        IllegalArgumentException.class,
        () -> NEEDS.checkShaders(Kinds.Plain.class, compute),
        "is not a step of Kinds");
    assertRefused(
        IllegalArgumentException.class,
        () -> NEEDS.checkShaders(Kinds.Work.class, Glsl.fullScreen(0)),
        "the step is a @Compute");
    assertRefused(
        IllegalArgumentException.class,
        () -> NEEDS.checkShaders(Kinds.Cover.class, compute),
        "the step is a @Subpass");
  }

  static void record(
      KindsRecorder recorder,
      KindsTargets targets,
      Consumer<SubpassCommands<Kinds.Shade.Draw>> draw,
      Consumer<ComputeCommands<Kinds.Work>> work) {
    recorder
        .begin(targets)
        .recordClearPlain()
        .recordClearLayers()
        .recordClearSky()
        .recordClearHeights()
        .recordClearCounts()
        .recordCover(c -> {})
        .recordLabel(c -> {})
        .recordShade(true, shade -> shade.recordDraw(draw))
        .recordWork(work)
        .end();
  }

  /**
   * Declares {@code it} in the place of a generated variable, for the subpass and the compute step.
   */
  private static void refused(String variable, String type, String statements, String... words) {
    refused(Kinds.Shade.Draw.class, variable, type, statements, words);
    refused(Kinds.Work.class, variable, type, statements, words);
  }

  private static void refused(
      Class<?> step, String variable, String type, String statements, String... words) {
    boolean computes = step == Kinds.Work.class;
    String source =
        KEEP
            + place(computes ? frame.workCompute().glsl() : frame.drawSubpass().glsl(), variable)
            + type
            + " it; void main() {"
            + statements
            + "}";
    ByteBuffer spirv = computes ? Glsl.compute(source) : Glsl.fragment(source);
    refusedAlike(
        () -> NEEDS.checkShaders(step, spirv),
        computes ? frame.workCompute().pipeline().shader(spirv)::create : draw(spirv)::create,
        words);
  }

  private static void refusedAlike(Runnable withNoDevice, Runnable creation, String... words) {
    String message =
        assertThatIllegalArgumentException()
            .isThrownBy(creation::run)
            .withMessageStartingWith("Kinds.")
            .withMessageContainingAll(words)
            .actual()
            .getMessage();
    assertThatIllegalArgumentException().isThrownBy(withNoDevice::run).withMessage(message);
  }

  private static PipelineBuilder<Kinds.Shade.Draw> draw(ByteBuffer fragment) {
    return frame.drawSubpass().pipeline().vertexShader(Glsl.fullScreen(0)).fragmentShader(fragment);
  }

  /** The start of a variable's declaration, up to its binding. */
  private static String place(String glsl, String variable) {
    Matcher found = Pattern.compile("(layout.*binding = \\d+).* " + variable + "\\b").matcher(glsl);
    assertThat(found.find()).as(glsl).isTrue();
    return found.group(1);
  }
}
