package dev.passwright.sample.world.valley;

import dev.passwright.sample.world.Color;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/** Coloured triangles. They are shaded flat and from both sides, so they need no normals. */
public final class Mesh {
  /** A position, then a colour and its glow. */
  public static final int VERTEX_BYTES = 7 * Float.BYTES;

  record Vertex(Vector3fc position, Paint paint) {}

  interface Surface {
    Vertex at(int column, int row);
  }

  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();
  private Matrix4fc placement = new Matrix4f();

  Mesh() {}

  public int vertexCount() {
    return vertices.size();
  }

  public int indexCount() {
    return indices.size();
  }

  /** The centre and the radius of a ball around it. */
  public Vector4f bounds() {
    Vector3f low = new Vector3f(Float.MAX_VALUE);
    Vector3f high = new Vector3f(-Float.MAX_VALUE);
    for (Vertex vertex : vertices) {
      low.min(vertex.position());
      high.max(vertex.position());
    }
    Vector3f centre = low.lerp(high, 0.5f);
    double radius =
        vertices.stream().mapToDouble(it -> centre.distance(it.position())).max().orElse(0);
    return new Vector4f(centre, (float) radius);
  }

  /** Appends to both buffers. The indices have 32 bits, and start from 0. */
  public void put(ByteBuffer vertexBytes, ByteBuffer indexBytes) {
    for (Vertex vertex : vertices) {
      Vector3fc at = vertex.position();
      Color color = vertex.paint().color();
      vertexBytes.putFloat(at.x()).putFloat(at.y()).putFloat(at.z());
      vertexBytes.putFloat((float) color.red()).putFloat((float) color.green());
      vertexBytes.putFloat((float) color.blue()).putFloat((float) vertex.paint().glow());
    }
    indices.forEach(indexBytes::putInt);
  }

  /** Moves what is added from now on, after turning it around the y axis. */
  Mesh at(double x, double y, double z, double degrees) {
    placement = new Matrix4f().translate(vector(x, y, z)).rotateY((float) Math.toRadians(degrees));
    return this;
  }

  Mesh triangle(Paint paint, Vector3fc... corners) {
    for (Vector3fc corner : corners) {
      indices.add(vertices.size());
      add(new Vertex(corner, paint));
    }
    return this;
  }

  /** Adds a grid of this many cells. */
  Mesh surface(int columns, int rows, Surface surface) {
    int first = vertices.size();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        add(surface.at(column, row));
        if (row < rows && column < columns) {
          int below = first + row * (columns + 1) + column;
          int above = below + columns + 1;
          indices.addAll(List.of(below, below + 1, above + 1, below, above + 1, above));
        }
      }
    }
    return this;
  }

  /** Turns pairs of radius and height around the y axis. The radius reaches a side's middle. */
  Mesh lathe(Paint paint, int sides, double... outline) {
    return surface(
        sides,
        outline.length / 2 - 1,
        (side, row) -> {
          double corner = outline[2 * row] / Math.cos(Math.PI / sides);
          return new Vertex(
              around(corner, outline[2 * row + 1], (side % sides + 0.5) / sides), paint);
        });
  }

  /** A box that stands on the given point. */
  Mesh box(Paint paint, double x, double y, double z, double width, double height, double depth) {
    return surface(
        4,
        3,
        (side, row) -> {
          double spread = row == 0 || row == 3 ? 0 : 0.5;
          double right = side % 4 < 2 ? spread : -spread;
          double front = (side + 1) % 4 < 2 ? spread : -spread;
          return new Vertex(
              vector(x + right * width, row < 2 ? y : y + height, z + front * depth), paint);
        });
  }

  /** An open tube of five sides that tapers. */
  Mesh pole(Paint paint, Vector3fc from, Vector3fc to, double fromRadius, double toRadius) {
    Vector3f along = new Vector3f(to).sub(from).normalize();
    Vector3f across = new Vector3f(along).cross(0.6f, 0.1f, 0.8f).normalize();
    return surface(
        5,
        1,
        (side, end) -> {
          Vector3f out =
              new Vector3f(across)
                  .rotateAxis((float) (0.4 * Math.PI * (side % 5)), along.x, along.y, along.z);
          return new Vertex(
              out.mul((float) (end == 0 ? fromRadius : toRadius)).add(end == 0 ? from : to), paint);
        });
  }

  /** A point on a circle around the y axis, where a whole turn is 1. */
  static Vector3f around(double radius, double y, double turn) {
    return vector(radius * Math.sin(2 * Math.PI * turn), y, radius * Math.cos(2 * Math.PI * turn));
  }

  static Vector3f vector(double x, double y, double z) {
    return new Vector3f((float) x, (float) y, (float) z);
  }

  private void add(Vertex vertex) {
    vertices.add(
        new Vertex(placement.transformPosition(vertex.position(), new Vector3f()), vertex.paint()));
  }
}
