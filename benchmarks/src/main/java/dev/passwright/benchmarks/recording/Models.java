package dev.passwright.benchmarks.recording;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.device.Glsl;
import dev.passwright.runtime.Commands;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.SubpassHandle;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/**
 * Sorted draws: a pipeline for each 100, a material and a mesh for each 10, and a matrix pushed for
 * each one. One thread uses it at a time.
 */
final class Models {
  static final int DRAWS = 10_000;
  static final int PER_PIPELINE = 100;
  static final int PER_MATERIAL = 10;
  static final int INDICES = 36;
  static final int STAGE = VK_SHADER_STAGE_VERTEX_BIT;

  /** One less than the number of pipelines of a subpass, and of materials. */
  static final int MASK = 3;

  /** The pipelines of one subpass, for each side. */
  record Pipelines<X>(List<Pipeline<X>> typed, List<Raw> raw) {}

  record Raw(long pipeline, long layout) {}

  final long mesh;
  final long[] materials = new long[MASK + 1];
  final ByteBuffer matrix = BufferUtils.createByteBuffer(16 * Float.BYTES);

  private final long setLayout;
  private final LongBuffer handle = BufferUtils.createLongBuffer(1);
  private final LongBuffer meshes = BufferUtils.createLongBuffer(1);
  private final LongBuffer offset = BufferUtils.createLongBuffer(1);

  Models(Engine engine) {
    int usage =
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
    mesh = engine.buffer(1 << 16, usage);
    meshes.put(0, mesh);
    setLayout = engine.setLayout(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1);
    for (int i = 0; i < materials.length; i++) {
      try (MemoryStack stack = stackPush()) {
        var range = VkDescriptorBufferInfo.calloc(1, stack).buffer(mesh).offset(256L * i).range(16);
        var write = VkWriteDescriptorSet.calloc(1, stack).descriptorCount(1).pBufferInfo(range);
        materials[i] =
            engine.set(setLayout, write.descriptorType(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER));
      }
    }
  }

  <X> Pipelines<X> pipelines(SubpassHandle<X> subpass) {
    ByteBuffer vertex =
        Glsl.vertex(
            """
            layout(push_constant) uniform Model { mat4 matrix; };
            layout(location = 0) in vec3 position;
            void main() { gl_Position = matrix * vec4(position, 1); }
            """);
    ByteBuffer fragment =
        Glsl.fragment(
            subpass.glsl()
                + """
                layout(set = 0, binding = 0) uniform Material { vec4 tint; };
                void main() { outScreen = tint; }
                """);
    var builder =
        subpass
            .pipeline()
            .vertexShader(vertex)
            .fragmentShader(fragment)
            .vertexBinding(12)
            .attribute(VK_FORMAT_R32G32B32_SFLOAT, 0)
            .setLayouts(setLayout)
            .pushConstants(STAGE, matrix.capacity());
    List<Pipeline<X>> typed = Stream.generate(builder::create).limit(MASK + 1).toList();
    return new Pipelines<>(
        typed, typed.stream().map(p -> new Raw(p.handle(), p.layout())).toList());
  }

  /** The helper that serves any subpass. */
  <X> void draw(Commands<X> commands, List<Pipeline<X>> pipelines, int count) {
    for (int group = 0; group < count / PER_PIPELINE; group++) {
      DrawCommands<X> drawing = commands.bind(pipelines.get(group & MASK));
      for (int material = 0; material < PER_PIPELINE / PER_MATERIAL; material++) {
        drawing
            .bindDescriptorSet(0, materials[material & MASK])
            .bindVertexBuffer(0, mesh, 1024L * material)
            .bindIndexBuffer(mesh, 128L * material, VK_INDEX_TYPE_UINT16);
        for (int i = 0; i < PER_MATERIAL; i++) {
          drawing.pushConstants(STAGE, 0, matrix.putFloat(48, i)).drawIndexed(INDICES);
        }
      }
    }
  }

  /** The same with LWJGL alone. */
  void drawByHand(VkCommandBuffer commands, List<Raw> pipelines, int count) {
    for (int group = 0; group < count / PER_PIPELINE; group++) {
      Raw raw = pipelines.get(group & MASK);
      long layout = raw.layout();
      vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, raw.pipeline());
      for (int material = 0; material < PER_PIPELINE / PER_MATERIAL; material++) {
        handle.put(0, materials[material & MASK]);
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, handle, null);
        vkCmdBindVertexBuffers(commands, 0, meshes, offset.put(0, 1024L * material));
        vkCmdBindIndexBuffer(commands, mesh, 128L * material, VK_INDEX_TYPE_UINT16);
        for (int i = 0; i < PER_MATERIAL; i++) {
          vkCmdPushConstants(commands, layout, STAGE, 0, matrix.putFloat(48, i));
          vkCmdDrawIndexed(commands, INDICES, 1, 0, 0, 0);
        }
      }
    }
  }
}
