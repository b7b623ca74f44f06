package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.RenderArea;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import org.lwjgl.system.MemoryStack;

/** A box that moves in front of a wall, drawn by {@link Deferred} and by a model on the CPU. */
final class DeferredScene {
  private static final int STAGES = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT;
  private static final String SURFACE =
      "layout(push_constant) uniform Surface { vec3 normal; float depth; vec2 albedo; };";

  /** A rectangle with one normal and depth, whose green fades towards the top. */
  private record Surface(RenderArea area, float ny, float nz, float depth, float red, float green) {
    boolean covers(int x, int y) {
      return x >= area.x()
          && x < area.x() + area.width()
          && y >= area.y()
          && y < area.y() + area.height();
    }
  }

  final DeferredRenderPass pass;
  final Pipeline<Deferred.Geometry> geometry;
  final Pipeline<Deferred.Lighting> lighting;
  private final HeadlessDevice headless;

  DeferredScene(HeadlessDevice headless, Backend backend) {
    this.headless = headless;
    pass = DeferredRenderPass.on(headless.device()).screenFormat(RGBA).backend(backend).create();
    geometry = geometry(pass);
    lighting = lighting(pass);
  }

  static Pipeline<Deferred.Geometry> geometry(DeferredRenderPass pass) {
    String vertex =
        "void main() { gl_Position = vec4(gl_VertexIndex % 2 * 4 - 1, gl_VertexIndex / 2 * 4 - 1, depth, 1); }";
    return shading(
            pass.geometrySubpass(),
            SURFACE,
            """
            outAlbedo = vec4(albedo.r, albedo.g * gl_FragCoord.y / 32, 0, 1);
            outNormal = vec4(normal, 0);
            """)
        .vertexShader(Glsl.vertex(SURFACE + vertex))
        .pushConstants(STAGES, 6 * Float.BYTES)
        .create();
  }

  static Pipeline<Deferred.Lighting> lighting(DeferredRenderPass pass) {
    return shading(
            pass.lightingSubpass(),
            """
            float light = max(0, dot(subpassLoad(inNormal).xyz, vec3(0, 0.6, 0.8)));
            outScreen = vec4(subpassLoad(inAlbedo).rg * light, subpassLoad(inDepth).r, 1);
            """)
        .create();
  }

  DeferredTargets targets() {
    return pass.targets(SIZE, SIZE).screenImage(screen(headless)).create();
  }

  /** Submits a frame, without waiting. */
  void draw(DeferredTargets targets, int frame) {
    submit(headless, commands -> record(pass.recorder(commands), targets, frame));
  }

  void record(DeferredRecorder recorder, DeferredTargets targets, int frame) {
    var drawing = recorder.begin(targets).bind(geometry);
    for (Surface surface : nearestFirst(frame)) {
      drawSurface(drawing, surface);
    }
    drawing.nextLighting().bind(lighting).draw(3).end();
  }

  private static void drawSurface(DrawCommands<Deferred.Geometry> commands, Surface s) {
    try (MemoryStack stack = stackPush()) {
      commands.scissor(s.area().x(), s.area().y(), s.area().width(), s.area().height());
      commands.pushConstants(
          STAGES, 0, stack.floats(0, s.ny(), s.nz(), s.depth(), s.red(), s.green()));
      commands.draw(3);
    }
  }

  /** Drawing in this order gives the right picture only with a working, cleared depth buffer. */
  private static List<Surface> nearestFirst(int frame) {
    return List.of(
        new Surface(new RenderArea(1 + 2 * frame, 3, 5, 7), 1, 0, 0.25f, 1, 0.5f),
        new Surface(new RenderArea(0, 0, 12, 14), 0, 1, 0.5f, 0.2f + 0.1f * frame, 1));
  }

  /** Compares each pixel with the model, allowing for two roundings to 8 bits. */
  void assertShows(DeferredTargets targets, int frame) {
    Pixels pixels = headless.read(targets, Deferred.Screen.class);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        float[] actual = {
          pixels.get(x, y, 0), pixels.get(x, y, 1), pixels.get(x, y, 2), pixels.get(x, y, 3)
        };
        assertThat(actual)
            .as("frame %d at (%d, %d)", frame, x, y)
            .containsExactly(model(frame, x, y), within(1.1f / 255));
      }
    }
  }

  private static float[] model(int frame, int x, int y) {
    for (Surface s : nearestFirst(frame)) {
      if (s.covers(x, y)) {
        float light = 0.6f * s.ny() + 0.8f * s.nz();
        return new float[] {s.red() * light, s.green() * (y + 0.5f) / 32 * light, s.depth(), 1};
      }
    }
    return new float[] {0, 0, 1, 1};
  }
}
