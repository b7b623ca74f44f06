package dev.passwright.sample.world.valley;

import static dev.passwright.sample.world.valley.Mesh.around;
import static dev.passwright.sample.world.valley.Mesh.vector;

import dev.passwright.sample.world.Color;
import java.util.Random;
import org.joml.Vector3f;

/** Trees and reeds, each standing on the origin. */
final class Plants {
  private static final Paint BARK = Paint.of(0x3A2C26);

  private Plants() {}

  /** Ten metres of drooping, jagged tiers. */
  static Mesh pine(int tiers, int boughs) {
    Random random = new Random(1);
    Mesh mesh = new Mesh().lathe(BARK, 3, 0.12, -2, 0.06, 4);
    for (int tier = 0; tier < tiers; tier++) {
      double share = (double) tier / tiers;
      double radius = 2.3 * (1 - share) + 0.15;
      double foot = 1.2 + 8.2 * share;
      Vector3f top = vector(0, Math.min(10.4, foot + 1.1 + 11.0 / tiers), 0);
      double start = random.nextDouble();
      for (int bough = 0; bough < boughs; bough++) {
        double turn = start + (double) bough / boughs;
        double reach = radius * (0.75 + 0.45 * random.nextDouble());
        Paint needles = Paint.leaf(Color.of(0x35562F).times(0.7 + 0.6 * random.nextDouble()), 0.25);
        Vector3f tip = around(reach, foot - 0.2 * reach * random.nextDouble(), turn);
        for (int side = -1; side <= 1; side += 2) {
          mesh.triangle(
              needles, top, tip, around(0.5 * radius, foot + 0.25, turn + 0.6 * side / boughs));
        }
      }
    }
    return mesh;
  }

  /** Eight metres of branches, with flat clouds of grey leaves for a tint to colour. */
  static Mesh maple(int leavesEach, double leafSize, boolean withBranches) {
    Random shape = new Random(7);
    Random scatter = new Random(8);
    Vector3f fork = vector(0.3, 2.2, 0.1);
    Mesh mesh = new Mesh().pole(BARK, vector(0, -1, 0), fork, 0.3, 0.19);
    for (int limb = 0; limb < 7; limb++) {
      double rise = limb / 6.0;
      Vector3f elbow = around(2.1 - 1.6 * rise, 3.2 + 2.7 * rise, 0.382 * limb);
      if (withBranches) {
        mesh.pole(BARK, fork, elbow, 0.14, 0.07);
      }
      for (int twig = 0; twig < 4; twig++) {
        Vector3f end =
            around(
                    2 - 0.9 * rise,
                    0.1 + 1.3 * shape.nextDouble(),
                    0.382 * limb + 0.2 * (twig - 1.5))
                .add(elbow);
        if (withBranches) {
          mesh.pole(BARK, elbow, end, 0.06, 0.015);
        }
        for (int leaf = 0; leaf < leavesEach; leaf++) {
          Vector3f at = within(scatter, 1.15).mul(1, 0.38f, 1).add(end);
          double shade = 0.45 + 0.55 * scatter.nextDouble();
          Paint paint =
              Paint.leaf(new Color(shade, shade * (0.6 + scatter.nextDouble()), shade), 1);
          mesh.triangle(
              paint,
              within(scatter, leafSize).add(at),
              within(scatter, leafSize).add(at),
              within(scatter, leafSize).add(at));
        }
      }
    }
    return mesh;
  }

  /** A tuft whose blades are thinner than a pixel from a few steps away. */
  static Mesh reeds() {
    Random random = new Random(3);
    Mesh mesh = new Mesh();
    for (int blade = 0; blade < 16; blade++) {
      Vector3f root = around(0.4 * random.nextDouble(), -0.1, random.nextDouble());
      Vector3f lean = around(0.5 * random.nextDouble(), 0, random.nextDouble());
      Vector3f across = around(0.016, 0, random.nextDouble());
      double height = 0.8 + 0.9 * random.nextDouble();
      mesh.surface(
          1,
          3,
          (edge, row) -> {
            float up = row / 3f;
            Vector3f at =
                vector(0, height * up, 0)
                    .add(root)
                    .fma(up * up, lean)
                    .fma((2 * edge - 1) * (1 - up * up), across);
            return new Mesh.Vertex(
                at, Paint.leaf(Color.of(0x38441C).mix(Color.of(0xA08A40), up), 0.6));
          });
    }
    return mesh;
  }

  private static Vector3f within(Random random, double radius) {
    Vector3f direction =
        vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return direction.normalize((float) (radius * Math.cbrt(random.nextDouble())));
  }
}
