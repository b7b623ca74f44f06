package dev.passwright.integration.declared;

import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.shading;

import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.ComputeHandle;
import dev.passwright.runtime.ComputePipeline;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Draws {@link Game} in flat colours that tell which steps ran. Red is the depth of the last
 * cascade. Green grows by 32 in each frame in which Taa has a history. Blue is 8 for each level
 * that the bloom went through.
 */
final class GameRenderer {
  final GameFrame frame;

  private final HeadlessDevice headless;
  private final FloatBuffer push = BufferUtils.createFloatBuffer(1);
  private final Pipeline<Game.Shadows> caster;
  private final Pipeline<Game.Scene> lit;
  private final ComputePipeline<Game.Taa> taa;
  private final Pipeline<Game.Bloom.Bright> bright;
  private final Pipeline<Game.Bloom.Shrink> shrink;
  private final Pipeline<Game.Bloom.Grow> grow;
  private final Pipeline<Game.Tonemap> tonemap;

  GameRenderer(HeadlessDevice headless, Backend backend) {
    this.headless = headless;
    frame = GameFrame.on(headless.device()).screenFormat(RGBA).backend(backend).create();
    caster =
        frame
            .shadowsSubpass()
            .pipeline()
            .vertexShader(
                Glsl.vertex(
                    "void main() { gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1,"
                        + " (gl_VertexIndex & 2) * 2 - 1, (gl_InstanceIndex + 1) * 0.2, 1); }"))
            .create();
    lit =
        shading(
                frame.sceneSubpass(),
                "outHdr = vec4(texture(texShadow, vec3(0.5, 0.5, 3)).r, 0, 0, 1);")
            .create();
    taa =
        computing(
            frame.taaCompute(),
            "layout(push_constant) uniform Push { float gain; };",
            "vec4 now = texelFetch(texHdr, at, 0); now.g = texelFetch(texHistory, at, 0).g + gain;"
                + "if (all(lessThan(at, imageSize(imgSmooth)))) imageStore(imgSmooth, at, now);");
    bright =
        shading(
                frame.brightSubpass(),
                "outTop = vec4(0, 0, texture(texSmooth, vec2(0.5)).a * 8 / 255, 1);")
            .create();
    shrink = shading(frame.shrinkSubpass(), "outLevel = texture(texLarger, vec2(0.5));").create();
    grow =
        shading(frame.growSubpass(), "outLevel = texture(texSmaller, vec2(0.5));")
            .blend(Blend.ADDITIVE)
            .create();
    tonemap =
        shading(
                frame.tonemapSubpass(),
                "outScreen = vec4(texture(texSmooth, vec2(0.5)).rg, texture(texTop, vec2(0.5)).b, 1);")
            .create();
  }

  /**
   * A pipeline that runs {@code statements} for each pixel {@code at}, and some beyond the edge.
   */
  static <X> ComputePipeline<X> computing(
      ComputeHandle<X> step, String declarations, String statements) {
    return step.pipeline()
        .shader(
            Glsl.compute(
                step.glsl()
                    + declarations
                    + "layout(local_size_x = 4, local_size_y = 4) in;"
                    + "void main() { ivec2 at = ivec2(gl_GlobalInvocationID.xy);"
                    + statements
                    + "}"))
        .create();
  }

  /** The colour of a frame after this many with history, and with this many levels of bloom. */
  static int colour(int withHistory, int levels) {
    return 0xFFCC0000 | (32 * withHistory) << 8 | 8 * levels;
  }

  List<Image> swapchain(int width, int height) {
    return Stream.generate(() -> headless.createImage(RGBA, width, height)).limit(3).toList();
  }

  GameTargets targets(int width, int height) {
    return frame.targets(width, height).screenImages(swapchain(width, height)).create();
  }

  GameRecorder.BeforeTaa untilTaa(GameRecorder recorder, GameTargets targets, int index) {
    return recorder
        .begin(targets, index)
        .recordCull(c -> {})
        .recordShadows(c -> c.bind(caster).draw(3, 1, 0, c.turn()))
        .recordScene(c -> c.bind(lit).draw(3));
  }

  GameRecorder.BeforeTonemap effects(GameRecorder.BeforeTaa state, boolean smooth, boolean glow) {
    return state
        .recordTaa(
            smooth,
            c ->
                c.bind(taa)
                    .pushConstants(0, push.put(0, c.wasWritten(Game.History.class) ? 32f / 255 : 0))
                    .dispatchPixels())
        .recordBloom(
            glow,
            bloom ->
                bloom
                    .recordBright(c -> c.bind(bright).draw(3))
                    .recordShrink(c -> c.bind(shrink).draw(3))
                    .recordGrow(c -> c.bind(grow).draw(3)));
  }

  GameRecorder.Ended finish(GameRecorder.BeforeTonemap state) {
    return state.recordTonemap(c -> c.bind(tonemap).draw(3)).end();
  }

  /** Records a frame and submits it, without waiting. */
  void submit(GameTargets targets, int index, boolean smooth, boolean glow) {
    VkCommandBuffer commands = headless.beginCommands();
    finish(effects(untilTaa(frame.recorder(commands), targets, index), smooth, glow));
    headless.submit(commands);
  }
}
