package dev.passwright.sample.world.valley;

import static dev.passwright.sample.world.valley.Mesh.vector;

import org.joml.Vector3f;

/** What people have built, each standing on the origin. */
final class Buildings {
  private static final Paint RED = Paint.of(0xD8401E);
  private static final Paint TILE = Paint.of(0x3C4856);
  private static final Paint STONE = Paint.of(0x9A948C);
  private static final Paint GOLD = Paint.glowing(0xE8B048, 0.15);
  private static final Paint EAVES = Paint.glowing(0xC8501E, 0.22);
  private static final Paint WINDOW = Paint.glowing(0xFFB060, 3.2);
  private static final Paint FLAME = Paint.glowing(0xFFA850, 14);

  private Buildings() {}

  static Mesh pagoda() {
    Mesh mesh = new Mesh().lathe(STONE, 4, 5.6, -1, 5.4, 0.5, 4.7, 0.5, 4.7, 1, 0, 1);
    double floor = 1;
    for (int storey = 0; storey < 5; storey++) {
      double half = 3.1 - 0.36 * storey;
      double height = storey == 0 ? 3.2 : 2.3;
      for (int side = 0; side < 4; side++) {
        mesh.at(0, floor, 0, 90 * side);
        wall(mesh, half, height);
        roof(
            mesh, half + 2.7, storey == 4 ? 0 : half - 0.4, height - 0.15, storey == 4 ? 2.2 : 1.3);
      }
      floor += height + 1.05;
    }
    mesh.at(0, floor + 0.7, 0, 0)
        .lathe(GOLD, 8, 0.5, 0, 0.45, 0.5, 0.09, 0.8, 0.07, 4.2, 0.22, 4.5, 0, 5.4);
    for (int ring = 0; ring < 7; ring++) {
      double y = 1.1 + 0.42 * ring;
      mesh.lathe(GOLD, 8, 0, y, 0.48 - 0.035 * ring, y + 0.08, 0, y + 0.16);
    }
    return mesh;
  }

  /** Paper windows between posts, behind a railing. */
  private static void wall(Mesh mesh, double half, double height) {
    mesh.box(WINDOW, 0, 0.5, half - 0.15, 2 * half - 0.3, height - 1.2, 0.05);
    mesh.box(RED, 0, 0, half - 0.1, 2 * half, 0.6, 0.16);
    mesh.box(RED, 0, height - 0.8, half - 0.1, 2 * half, 1, 0.16);
    for (int post = 0; post < 12; post++) {
      double width = post % 4 == 0 ? 0.42 : 0.06;
      mesh.box(RED, half * (post / 6.0 - 1), 0, half - 0.05, width, height, width);
    }
    double rail = half + 0.75;
    mesh.box(RED, 0, -0.1, half + 0.3, 2 * rail, 0.14, 1)
        .box(RED, 0, 0.66, rail, 2 * rail + 0.5, 0.09, 0.09);
    for (int post = 0; post < 8; post++) {
      mesh.box(RED, rail * (post / 4.0 - 1), 0, rail, 0.09, 0.7, 0.09);
    }
  }

  /** One side of a roof that sweeps up at its corners, and the lantern under one of them. */
  private static void roof(Mesh mesh, double outer, double inner, double eaves, double rise) {
    Mesh.Surface tiles =
        (column, row) -> {
          double along = column / 6.0 - 1;
          double up = row / 4.0;
          double half = outer + (inner - outer) * up;
          double sweep = 0.85 * Math.pow(Math.abs(along), 3) * (1 - up) * (1 - up);
          return new Mesh.Vertex(
              vector(along * half, eaves + rise * Math.pow(up, 1.6) + sweep, half), TILE);
        };
    mesh.surface(12, 4, tiles)
        .surface(
            12,
            2,
            (column, row) -> {
              Vector3f edge = new Vector3f(tiles.at(column, 0).position());
              edge.y -= row == 0 ? 0 : 0.2f;
              return row < 2
                  ? new Mesh.Vertex(edge, TILE)
                  : new Mesh.Vertex(edge.mul(0.4f, 0, 0.4f).add(0, (float) eaves - 0.3f, 0), EAVES);
            });
    mesh.box(FLAME, outer - 0.25, eaves - 0.15, outer - 0.25, 0.2, 0.32, 0.2);
  }

  /** A gate, eleven metres high, that stands in the water and faces along z. */
  static Mesh gate() {
    Mesh mesh = new Mesh();
    for (int side = -1; side <= 1; side += 2) {
      mesh.at(3.7 * side, 0, 0, 0)
          .lathe(RED, 16, 0.56, 0.9, 0.44, 9.4)
          .lathe(TILE, 16, 0.68, -1, 0.64, 1, 0, 1);
      mesh.box(RED, 0, 1.9, 0, 0.24, 0.4, 5.2).box(RED, 0, 3.2, 0, 0.24, 0.4, 5.2);
      for (int leg = -1; leg <= 1; leg += 2) {
        mesh.at(3.7 * side, 0, 2.1 * leg, 0)
            .lathe(RED, 10, 0.3, 0.7, 0.27, 4)
            .lathe(TILE, 10, 0.38, -1, 0.36, 0.8, 0, 0.8);
        mesh.lathe(TILE, 4, 0, 4, 0.5, 4, 0.5, 4.1, 0, 4.5);
      }
    }
    mesh.at(0, 0, 0, 0)
        .box(RED, 0, 7.1, 0, 10.8, 0.62, 0.36)
        .box(TILE, 0, 7.7, 0, 1.1, 1.6, 0.5)
        .box(GOLD, 0, 7.95, 0, 0.7, 1.1, 0.56);
    lintel(mesh, RED, 5.9, 9.15, 0.7, 0.36);
    lintel(mesh, TILE, 6.6, 9.85, 0.34, 0.62);
    return mesh;
  }

  private static void lintel(
      Mesh mesh, Paint paint, double half, double y, double height, double depth) {
    mesh.surface(
        18,
        4,
        (column, corner) -> {
          boolean top = corner % 4 >= 2;
          double x = Math.max(-1, Math.min(1, (column - 9) / 8.0)) * (half + (top ? 0.3 : 0));
          double z = column % 18 == 0 ? 0 : (corner + 1) % 4 < 2 ? depth : -depth;
          return new Mesh.Vertex(
              vector(x, y + (top ? height : 0) + 0.8 * Math.pow(Math.abs(x) / 6.6, 2.6), z), paint);
        });
  }

  /** An arch of sixteen metres along x. */
  static Mesh bridge() {
    Mesh mesh = new Mesh();
    mesh.surface(
        16,
        4,
        (step, corner) ->
            new Mesh.Vertex(
                arch(step, corner % 4 < 2 ? 0 : -0.4, (corner + 1) % 4 < 2 ? 1.3 : -1.3), RED));
    for (double z : new double[] {-1.2, 1.2}) {
      for (int step = 0; step < 16; step++) {
        mesh.pole(RED, arch(step, 1, z), arch(step + 1, 1, z), 0.08, 0.08);
        mesh.pole(RED, arch(step, 0.5, z), arch(step + 1, 0.5, z), 0.05, 0.05);
      }
      for (int step = 0; step <= 16; step += 2) {
        Vector3f top = arch(step, 1.25, z);
        mesh.pole(RED, arch(step, step % 8 == 4 ? -4 : 0, z), top, 0.13, 0.1);
        if (step % 4 == 0) {
          mesh.box(FLAME, top.x, top.y, z, 0.2, 0.26, 0.2);
        }
      }
    }
    return mesh;
  }

  private static Vector3f arch(int step, double above, double z) {
    return vector(step - 8, 2.1 * Math.sin(Math.PI * step / 16) + above, z);
  }

  /** Its flame is 1.5 metres up. */
  static Mesh stoneLantern() {
    Mesh mesh =
        new Mesh()
            .lathe(STONE, 6, 0.45, -0.5, 0.4, 0.2, 0.17, 0.3, 0.15, 1, 0.42, 1.2, 0.42, 1.3, 0, 1.3)
            .lathe(FLAME, 4, 0.17, 1.3, 0.17, 1.7)
            .lathe(STONE, 6, 0, 1.7, 0.62, 1.7, 0.2, 2, 0.07, 2.1, 0.13, 2.22, 0, 2.4);
    for (int corner = 0; corner < 4; corner++) {
      mesh.at(0, 0, 0, 90 * corner).box(STONE, 0.2, 1.3, 0.2, 0.1, 0.4, 0.1);
    }
    return mesh;
  }

  /** A paper box with a candle in it, on a raft. */
  static Mesh waterLantern() {
    return paper(4, 0.2, 0.06, 0.2, 0.2, 0.2, 0.42)
        .lathe(Paint.of(0x2A1C14), 4, 0.21, -0.05, 0.21, 0.06, 0, 0.06);
  }

  static Mesh skyLantern() {
    return paper(6, 0.2, 0, 0.33, 0.45, 0.36, 0.75, 0.22, 0.95, 0, 1);
  }

  /** Pairs of radius and height, which are brightest at the flame below. */
  private static Mesh paper(int sides, double... outline) {
    return new Mesh()
        .surface(
            sides,
            outline.length / 2 - 1,
            (side, row) ->
                new Mesh.Vertex(
                    Mesh.around(
                        outline[2 * row], outline[2 * row + 1], (side % sides + 0.5) / sides),
                    Paint.glowing(row == 0 ? 0xFFBC68 : 0xFF8E3C, 11.0 / (1 + 1.6 * row))));
  }
}
