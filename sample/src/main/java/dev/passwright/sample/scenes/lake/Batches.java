package dev.passwright.sample.scenes.lake;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.HostBuffer;
import dev.passwright.sample.world.valley.Mesh;
import dev.passwright.sample.world.valley.Model;
import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Vector4f;
import org.lwjgl.vulkan.VkDrawIndexedIndirectCommand;

/**
 * The buffers of culling and drawing, laid out as in cull.comp. A batch is one mesh of one model,
 * and each view has an indirect draw and a list of visible instances for it.
 */
public final class Batches {
  /** A position and a scale, then a tint and an angle. */
  public static final int INSTANCE_BYTES = 8 * Float.BYTES;

  public static final int DRAW_BYTES = VkDrawIndexedIndirectCommand.SIZEOF;

  private static final int BATCH_BYTES = 64;
  private static final int STORAGE = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;

  public final HostBuffer vertices;
  public final HostBuffer indices;
  public final HostBuffer batches;
  public final HostBuffer instances;
  public final HostBuffer draws;
  public final HostBuffer visible;

  /** Where the lists of each batch start, in instances; and how long each of them is. */
  private final int[] firstVisible;

  private final int[] room;

  public Batches(Engine engine, List<Model> models) {
    List<Mesh> meshes =
        models.stream().flatMap(it -> it.details().stream()).map(Model.Detail::mesh).toList();
    room =
        models.stream()
            .flatMapToInt(it -> it.details().stream().mapToInt(unused -> it.instances().size()))
            .toArray();
    firstVisible = new int[count() + 1];
    for (int batch = 0; batch < count(); batch++) {
      firstVisible[batch + 1] = firstVisible[batch] + Views.COUNT * room[batch];
    }
    vertices =
        engine.createBuffer(
            meshes.stream().mapToInt(Mesh::vertexCount).sum() * Mesh.VERTEX_BYTES,
            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    indices =
        engine.createBuffer(
            meshes.stream().mapToInt(Mesh::indexCount).sum() * Integer.BYTES,
            VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
    batches = engine.createBuffer(count() * BATCH_BYTES, STORAGE);
    instances =
        engine.createBuffer(
            models.stream().mapToInt(it -> it.instances().size()).sum() * INSTANCE_BYTES, STORAGE);
    draws =
        engine.createBuffer(
            Views.COUNT * count() * DRAW_BYTES, STORAGE | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT);
    visible =
        engine.createBuffer(
            firstVisible[count()] * INSTANCE_BYTES, STORAGE | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    fill(models);
  }

  public int count() {
    return room.length;
  }

  /** In {@link #draws}. */
  public long drawOffset(int view, int batch) {
    return ((long) view * count() + batch) * DRAW_BYTES;
  }

  /** In {@link #visible}. Binding it there needs no feature, as a first instance would. */
  public long visibleOffset(int view, int batch) {
    return (firstVisible[batch] + (long) view * room[batch]) * INSTANCE_BYTES;
  }

  private void fill(List<Model> models) {
    ByteBuffer vertexBytes = vertices.bytes();
    ByteBuffer indexBytes = indices.bytes();
    ByteBuffer instanceBytes = instances.bytes();
    ByteBuffer out = batches.bytes();
    int batch = 0;
    for (Model model : models) {
      // One ball for all its meshes, so that exactly one of them is chosen.
      Vector4f ball = model.details().get(0).mesh().bounds();
      double finer = Float.MAX_VALUE;
      for (Model.Detail detail : model.details()) {
        Mesh mesh = detail.mesh();
        Vector4f own = mesh.bounds();
        double reach =
            own.w
                + Math.sqrt(
                    Math.pow(own.x - ball.x, 2)
                        + Math.pow(own.y - ball.y, 2)
                        + Math.pow(own.z - ball.z, 2));
        put(
            out.position(batch * BATCH_BYTES),
            ball.x,
            ball.y,
            ball.z,
            ball.w,
            reach,
            detail.pixels(),
            finer,
            model.drift());
        out.putInt(mesh.indexCount())
            .putInt(indexBytes.position() / Integer.BYTES)
            .putInt(vertexBytes.position() / Mesh.VERTEX_BYTES);
        out.putInt(instanceBytes.position() / INSTANCE_BYTES)
            .putInt(room[batch])
            .putInt(firstVisible[batch]);
        mesh.put(vertexBytes, indexBytes);
        finer = detail.pixels();
        batch++;
      }
      for (Model.Instance it : model.instances()) {
        put(instanceBytes, it.x(), it.y(), it.z(), it.scale());
        put(
            instanceBytes,
            it.tint().red(),
            it.tint().green(),
            it.tint().blue(),
            Math.toRadians(it.degrees()));
      }
    }
  }

  private static void put(ByteBuffer out, double... values) {
    for (double value : values) {
      out.putFloat((float) value);
    }
  }
}
