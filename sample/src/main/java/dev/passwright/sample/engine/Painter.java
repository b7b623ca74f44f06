package dev.passwright.sample.engine;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.DrawCommands;
import dev.passwright.sample.world.Material;
import dev.passwright.sample.world.Prop;
import dev.passwright.sample.world.Shape;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;

/**
 * Draws in one frame, from any thread. It takes {@link DrawCommands}, which serve for every subpass
 * and cannot advance the pass.
 */
public final class Painter {
  /** Room for the push constants in prop.glsl. */
  private static final int PROP_BYTES = 96;

  private final long globals;
  private final Function<Shape, HostBuffer> meshes;

  Painter(long globals, Function<Shape, HostBuffer> meshes) {
    this.globals = globals;
    this.meshes = meshes;
  }

  /** For a {@link Engine#propPipeline}. Shaders see a prop's place in the list as its index. */
  public void draw(DrawCommands<?> commands, List<Prop> props) {
    commands.bindDescriptorSet(0, globals);
    try (MemoryStack stack = stackPush()) {
      ByteBuffer constants = stack.malloc(PROP_BYTES);
      Shape bound = null;
      for (int index = 0; index < props.size(); index++) {
        Prop prop = props.get(index);
        if (!prop.shape().equals(bound)) {
          bound = prop.shape();
          long mesh = meshes.apply(bound).handle();
          commands.bindVertexBuffer(0, mesh, 0);
          commands.bindIndexBuffer(
              mesh, (long) bound.vertexCount() * Shape.VERTEX_BYTES, VK_INDEX_TYPE_UINT32);
        }
        commands.pushConstants(0, describe(prop, index, constants));
        commands.drawIndexed(prop.shape().indexCount());
      }
    }
  }

  /**
   * For a {@link Engine#screenPipeline} that includes globals.glsl: runs its shader once for each
   * pixel.
   */
  public void fill(DrawCommands<?> commands) {
    commands.bindDescriptorSet(0, globals);
    commands.draw(3);
  }

  private static ByteBuffer describe(Prop prop, int index, ByteBuffer out) {
    Material material = prop.material();
    Globals.put(out.clear(), prop.placement());
    Globals.put(out, material.color(), material.roughness());
    out.putFloat((float) material.metal()).putFloat((float) material.glow());
    return out.putFloat((float) material.tile()).putInt(index).flip();
  }
}
