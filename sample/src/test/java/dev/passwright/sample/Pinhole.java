package dev.passwright.sample;

import static dev.passwright.sample.Shots.HEIGHT;
import static dev.passwright.sample.Shots.WIDTH;

import java.awt.geom.Point2D;

/** Says where things must be in a picture, by trigonometry and without the sample's matrices. */
record Pinhole(Vec eye, Vec right, Vec up, Vec ahead) {
  /** In pixels, for a field of view of 32 degrees. */
  static final double FOCAL_LENGTH = HEIGHT / 2.0 / Math.tan(Math.toRadians(16));

  static Pinhole of(double height, double distance, double bearing, double elevation) {
    Vec back = Vec.towards(bearing, elevation);
    return new Pinhole(
        new Vec(0, height, 0).plus(back.times(distance)),
        Vec.towards(bearing + 90, 0),
        Vec.towards(bearing, elevation + 90),
        back.times(-1));
  }

  double depth(Vec point) {
    return point.minus(eye).dot(ahead);
  }

  Point2D pixel(Vec point) {
    Vec offset = point.minus(eye).times(FOCAL_LENGTH / depth(point));
    return new Point2D.Double(WIDTH / 2.0 + offset.dot(right), HEIGHT / 2.0 - offset.dot(up));
  }

  /** The direction through a position in the picture. A pixel's centre ends in .5. */
  Vec ray(double x, double y) {
    Vec ray =
        ahead
            .times(FOCAL_LENGTH)
            .plus(right.times(x - WIDTH / 2.0))
            .plus(up.times(HEIGHT / 2.0 - y));
    return ray.times(1 / ray.length());
  }

  /** How far from a point the ray through this position passes. */
  double miss(double x, double y, Vec point) {
    Vec ray = ray(x, y);
    Vec offset = point.minus(eye);
    return offset.minus(ray.times(offset.dot(ray))).length();
  }
}
