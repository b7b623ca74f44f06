package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.device.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pipeline;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A field of cubes under eight lights, drawn by {@link Deferred}: recorded, submitted, awaited. */
final class Scene {
  static final int WIDTH = 320;
  static final int HEIGHT = 180;
  static final int CUBES = 144;
  static final int CUBE_VERTICES = 36;

  private static final String CUBE =
      """
      layout(push_constant) uniform Cube { int cube; };
      layout(location = 0) out vec3 normal;
      layout(location = 1) out vec3 albedo;
      const mat3 VIEW = mat3(0.8, 0.36, -0.48, 0, -0.8, -0.6, 0.6, -0.48, 0.64);
      void main() {
        int face = gl_VertexIndex / 6, corner = int[](0, 1, 2, 2, 1, 3)[gl_VertexIndex % 6];
        vec3 point = vec3(face % 2, corner % 2, corner / 2) * 2 - 1, axis = vec3(point.x, 0, 0);
        for (int i = 0; i < face / 2; i++) { point = point.zxy; axis = axis.zxy; }
        vec3 seen = VIEW * (point * 0.4 + vec3(cube % 12 - 5.5, 0.4 * sin(cube), cube / 12 - 5.5));
        gl_Position = vec4(seen.x / 8, seen.y / 4.5, 0.5 + seen.z / 20, 1);
        normal = VIEW * axis;
        albedo = 0.6 + 0.4 * sin(cube * vec3(1, 2, 3));
      }
      """;
  private static final String SURFACE =
      """
      layout(location = 0) in vec3 normal;
      layout(location = 1) in vec3 albedo;
      void main() { outAlbedo = vec4(albedo, 1); outNormal = vec4(normal, 0); }
      """;
  private static final String FULL_SCREEN =
      """
      layout(location = 0) out vec2 at;
      void main() {
        at = vec2(gl_VertexIndex % 2, gl_VertexIndex / 2) * 4 - 1;
        gl_Position = vec4(at, 0, 1);
      }
      """;
  private static final String LIGHTS =
      """
      layout(location = 0) in vec2 at;
      void main() {
        vec3 point = vec3(at * vec2(8, 4.5), subpassLoad(inDepth).r * 20 - 10);
        vec3 normal = subpassLoad(inNormal).xyz;
        float light = 0.1;
        for (int i = 0; i < 8; i++) {
          vec3 to = vec3(6 * cos(i), 3 * sin(i) - 2, -6) - point;
          light += 1.5 * max(0, dot(normal, to)) / dot(to, to);
        }
        outScreen = vec4(subpassLoad(inAlbedo).rgb * light, 1);
      }
      """;

  /** The SPIR-V of one pipeline. */
  record Shaders(ByteBuffer vertex, ByteBuffer fragment) {}

  final DeferredTargets targets;

  private final Engine engine;
  private final VkCommandBuffer commands;
  private final DeferredRecorder recorder;
  private final Pipeline<Deferred.Geometry> geometry;
  private final Pipeline<Deferred.Lighting> lighting;
  private final IntBuffer cube = BufferUtils.createIntBuffer(1);
  private final SceneByHand byHand;

  Scene(Engine engine) {
    this.engine = engine;
    var pass = DeferredRenderPass.on(engine.device()).backend(Backend.RENDER_PASS).create();
    var cubes =
        new Shaders(Glsl.vertex(CUBE), Glsl.fragment(pass.geometrySubpass().glsl() + SURFACE));
    var lights =
        new Shaders(
            Glsl.vertex(FULL_SCREEN), Glsl.fragment(pass.lightingSubpass().glsl() + LIGHTS));
    geometry =
        pass.geometrySubpass()
            .pipeline()
            .vertexShader(cubes.vertex())
            .fragmentShader(cubes.fragment())
            .depthTest(VK_COMPARE_OP_LESS)
            .pushConstants(VK_SHADER_STAGE_VERTEX_BIT, Integer.BYTES)
            .create();
    lighting =
        pass.lightingSubpass()
            .pipeline()
            .vertexShader(lights.vertex())
            .fragmentShader(lights.fragment())
            .create();
    targets = pass.targets(WIDTH, HEIGHT).screenImage(engine.screen(WIDTH, HEIGHT)).create();
    commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    recorder = pass.recorder(commands);
    byHand = new SceneByHand(engine, commands, targets, cubes, lights);
  }

  Pair pair() {
    return new Pair(this::ours, byHand::render);
  }

  private void ours() {
    Engine.begin(commands);
    var drawing = recorder.begin(targets).bind(geometry);
    for (int i = 0; i < CUBES; i++) {
      drawing.pushConstants(VK_SHADER_STAGE_VERTEX_BIT, 0, cube.put(0, i)).draw(CUBE_VERTICES);
    }
    drawing.nextLighting().bind(lighting).draw(3).end();
    engine.render(commands);
  }
}
