package dev.passwright.sample.world.valley;

import static dev.passwright.sample.world.valley.Mesh.around;

import dev.passwright.sample.world.Color;
import org.joml.SimplexNoise;
import org.joml.Vector3f;

/** The shore, the mountains behind it, and rocks. */
final class Land {
  static final int SECTORS = 6;
  static final double NEAREST = 160;

  private static final double FARTHEST = 3000;
  private static final int COLUMNS = 40;
  private static final int ROWS = 44;

  private Land() {}

  /** Hills rise from the shore, but leave a valley open for the sun. */
  static double height(double x, double z) {
    double distance = Math.hypot(x, z);
    double offSun =
        Math.acos(Math.max(-1, Math.min(1, (x * Valley.SUN.x() + z * Valley.SUN.z()) / distance)));
    double open = 1 - smooth(0.02, 0.55, offSun);
    double inland = distance - 200 - 190 * open - 34 * noise(x / 130, z / 130);
    double hills = 46 * smooth(0, 230, inland) * (1 + 0.6 * noise(x / 170 + 5, z / 170));
    double ridges = 0;
    for (int octave = 0; octave < 4; octave++) {
      double size = 1100 / Math.pow(2.1, octave);
      ridges += (1 - Math.abs(noise(x / size + 3.3, z / size + 7 * octave))) * size;
    }
    double mountains = 0.27 * (ridges - 450) * smooth(250, 2100, inland);
    return Math.max(-4, Math.min(2, 0.15 * inland)) + (hills + mountains) * (1 - 0.68 * open);
  }

  /** One slice of the ring of land. Its cells grow with their distance. */
  static Mesh sector(int sector) {
    return new Mesh()
        .surface(
            COLUMNS,
            ROWS,
            (column, row) -> {
              double radius = NEAREST * Math.pow(FARTHEST / NEAREST, (double) row / ROWS);
              int step = (sector * COLUMNS + column) % (SECTORS * COLUMNS);
              Vector3f at = around(radius, 0, (step - 0.5 * row) / (SECTORS * COLUMNS));
              at.y = (float) height(at.x, at.z);
              Color ground = Color.of(0x2C3A22).mix(Color.of(0x4A4650), smooth(70, 160, at.y));
              double snow = smooth(250, 290, at.y + 50 * noise(at.x / 90, at.z / 90));
              return new Mesh.Vertex(at, new Paint(ground.mix(Color.of(0xF4F0F4), snow), 0));
            });
  }

  /** A cone with gullies, down which the snow reaches further. */
  static Mesh volcano() {
    return new Mesh()
        .surface(
            120,
            24,
            (side, row) -> {
              double down = Math.max(0, row - 1) / 23.0;
              Vector3f out = around(1, 0, (side % 120) / 120.0);
              double gully =
                  Math.abs(noise(3 * out.x + 2 * down, 3 * out.z))
                      + 0.5 * noise(9 * out.x, 9 * out.z + 3 * down);
              double radius = row == 0 ? 0 : 34 + 370 * down + 330 * Math.pow(down, 3);
              Vector3f at = out.mul((float) (radius * (1 + 0.12 * gully)));
              at.y = (float) (460 * (1 - down) + 7 * gully);
              Color snow =
                  Color.of(0x262C48)
                      .mix(
                          Color.of(0xFFDCD4).times(1 - 0.45 * Math.max(0, gully)),
                          smooth(0.36, 0.33, down + 0.11 * gully - 0.06));
              return new Mesh.Vertex(at, new Paint(snow, 0.8 * snow.red()));
            });
  }

  /** A lump of about radius 1 with moss on its top, which is nearly flat at y = 0.5. */
  static Mesh rock(int sides, int rows) {
    return new Mesh()
        .surface(
            sides,
            rows,
            (side, row) -> {
              double up = Math.PI * (0.62 * row / rows - 0.12);
              Vector3f at = around(Math.cos(up), Math.sin(up), (side % sides + 0.5 * row) / sides);
              at.mul(
                  (float)
                      (1
                          + 0.16 * noise(1.7 * at.x + at.y, 1.7 * at.z)
                          + 0.06 * noise(6 * at.x, 6 * at.z + 5 * at.y)));
              at.y = (float) (0.52 * Math.tanh(1.9 * at.y));
              return new Mesh.Vertex(
                  at,
                  new Paint(
                      Color.of(0x625C5C).mix(Color.of(0x4C6228), smooth(0.3, 0.44, at.y)), 0));
            });
  }

  static double noise(double x, double z) {
    return SimplexNoise.noise((float) x, (float) z);
  }

  private static double smooth(double from, double to, double value) {
    double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return share * share * (3 - 2 * share);
  }
}
