package dev.passwright.sample.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3fc;

/** A grid of vertices, bent into a surface. See {@link Shapes}. */
public final class Shape {
  /** A position, then a normal. */
  public static final int VERTEX_BYTES = 6 * Float.BYTES;

  record Vertex(Vector3fc position, Vector3fc normal) {}

  interface Surface {
    /** Seen from outside, columns run to the right and rows upwards. */
    Vertex at(int column, int row);
  }

  private final int columns;
  private final int rows;
  private final List<Vertex> vertices = new ArrayList<>();

  Shape(int columns, int rows, Surface surface) {
    this.columns = columns;
    this.rows = rows;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        vertices.add(surface.at(column, row));
      }
    }
  }

  public int vertexCount() {
    return vertices.size();
  }

  public int indexCount() {
    return (columns - 1) * (rows - 1) * 6;
  }

  /** Appends the vertices, and then the 32-bit indices of counter-clockwise triangles. */
  public void put(ByteBuffer out) {
    for (Vertex vertex : vertices) {
      for (Vector3fc vector : List.of(vertex.position(), vertex.normal())) {
        out.putFloat(vector.x()).putFloat(vector.y()).putFloat(vector.z());
      }
    }
    for (int row = 0; row < rows - 1; row++) {
      for (int column = 0; column < columns - 1; column++) {
        int below = row * columns + column;
        int above = below + columns;
        out.putInt(below).putInt(below + 1).putInt(above + 1);
        out.putInt(below).putInt(above + 1).putInt(above);
      }
    }
  }
}
