package dev.passwright.sample.world;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.passwright.sample.world.Shape.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3f;

/** Smooth shapes from formulas, so that the sample needs no model files. The y axis is up. */
public final class Shapes {
  /** Radius 1, around the origin. */
  public static final Shape SPHERE = new Shape(65, 33, (i, j) -> onSphere(i / 64.0, j / 32.0));

  private static final int SIDES = 48;
  private static final int CORNER_STEPS = 4;

  private Shapes() {}

  /**
   * Turns an outline around the y axis.
   *
   * @param rounding how far from each corner of the outline its curve begins; above 0 if there are
   *     corners
   * @param outline pairs of radius and height, from the bottom up
   */
  public static Shape lathe(double rounding, double... outline) {
    if (rounding <= 0 && outline.length > 4) {
      throw new IllegalArgumentException("A corner with no rounding has no normal. Give it some.");
    }
    List<Vector3f> points = new ArrayList<>();
    for (int i = 0; i < outline.length; i += 2) {
      points.add(vector(outline[i], outline[i + 1], 0));
    }
    List<Vertex> profile = roundCorners(points, (float) rounding);
    return new Shape(
        SIDES + 1,
        profile.size(),
        (side, row) -> {
          float angle = (float) (2 * PI * (side % SIDES) / SIDES);
          return new Vertex(
              profile.get(row).position().rotateY(angle, new Vector3f()),
              profile.get(row).normal().rotateY(angle, new Vector3f()));
        });
  }

  /** A cylinder with rounded edges, standing on the origin. */
  public static Shape drum(double radius, double height) {
    return lathe(0.04, 0, 0, radius, 0, radius, height, 0, height);
  }

  /** A box with rounded edges, standing on the origin. */
  public static Shape box(double width, double height, double depth, double rounding) {
    Vector3f core = vector(width / 2 - rounding, height / 2 - rounding, depth / 2 - rounding);
    // The eighths of a sphere, three vertices a side, are pulled apart to the corners. One more
    // column closes the ring, and one more row at each end closes the bottom and the top.
    return new Shape(
        13,
        8,
        (column, row) -> {
          int quarter = column % 12 / 3;
          int step = Math.max(0, Math.min(5, row - 1));
          Vertex round = onSphere((quarter + column % 3 / 2.0) / 4, (step - step / 3) / 4.0);
          int spread = row == 0 || row == 7 ? 0 : 1;
          Vector3f corner =
              vector(
                  quarter % 3 == 0 ? spread : -spread,
                  step < 3 ? -1 : 1,
                  quarter < 2 ? -spread : spread);
          corner.mul(core).add(0, (float) height / 2, 0).fma((float) rounding, round.normal());
          return new Vertex(corner, round.normal());
        });
  }

  /** A ring of radius 1 around the y axis. */
  public static Shape ring(double thickness) {
    return tube(96, thickness, t -> vector(cos(t), 0, sin(t)));
  }

  /** A trefoil knot of about radius 1 around the y axis. */
  public static Shape knot(double thickness) {
    return tube(
        240,
        thickness,
        t -> vector(0.68 + 0.3 * cos(3 * t), 0.34 * sin(3 * t), 0).rotateY((float) (2 * t)));
  }

  /** Wraps a closed curve over 0 to 2 pi, which must nowhere run straight up. */
  private static Shape tube(int steps, double radius, DoubleFunction<Vector3f> curve) {
    int sides = 24;
    return new Shape(
        sides + 1,
        steps + 1,
        (side, step) -> {
          double t = 2 * PI * (step % steps) / steps;
          Vector3f along = curve.apply(t + 0.01).sub(curve.apply(t - 0.01)).normalize();
          Vector3f normal = new Vector3f(along).cross(0, 1, 0).normalize();
          normal.rotateAxis((float) (2 * PI * (side % sides) / sides), along.x, along.y, along.z);
          return new Vertex(curve.apply(t).fma((float) radius, normal), normal);
        });
  }

  /** Replaces each inner point by a quadratic Bezier curve. */
  private static List<Vertex> roundCorners(List<Vector3f> points, float rounding) {
    List<Vertex> profile = new ArrayList<>();
    int last = points.size() - 1;
    profile.add(onProfile(points.get(0), points.get(1), 0));
    for (int i = 1; i < last; i++) {
      Vector3f corner = points.get(i);
      Vector3f start = towards(corner, points.get(i - 1), rounding);
      Vector3f end = towards(corner, points.get(i + 1), rounding);
      for (int step = 0; step <= CORNER_STEPS; step++) {
        float t = (float) step / CORNER_STEPS;
        profile.add(
            onProfile(new Vector3f(start).lerp(corner, t), new Vector3f(corner).lerp(end, t), t));
      }
    }
    profile.add(onProfile(points.get(last - 1), points.get(last), 1));
    return profile;
  }

  private static Vector3f towards(Vector3f from, Vector3f to, float distance) {
    return new Vector3f(from).lerp(to, Math.min(0.5f, distance / from.distance(to)));
  }

  private static Vertex onProfile(Vector3f from, Vector3f to, float t) {
    Vector3f normal = vector(to.y - from.y, from.x - to.x, 0).normalize();
    return new Vertex(new Vector3f(from).lerp(to, t), normal);
  }

  /** Both go from 0 to 1: once around, and from pole to pole. */
  private static Vertex onSphere(double around, double up) {
    Vector3f point =
        vector(sin(PI * up), -cos(PI * up), 0).rotateY((float) (2 * PI * (around % 1)));
    return new Vertex(point, point);
  }

  static Vector3f vector(double x, double y, double z) {
    return new Vector3f((float) x, (float) y, (float) z);
  }
}
