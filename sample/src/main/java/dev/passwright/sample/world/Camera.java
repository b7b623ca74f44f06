package dev.passwright.sample.world;

import org.joml.Matrix4f;
import org.joml.Vector3f;

/**
 * Circles a point above the origin.
 *
 * @param height of that point
 * @param bearing in degrees: 0 is on the z axis, 90 on the x axis
 * @param elevation in degrees above the horizon
 */
public record Camera(double height, double distance, double bearing, double elevation) {
  private static final float FIELD_OF_VIEW = (float) Math.toRadians(32);
  private static final float NEAR = 0.5f;
  private static final float FAR = 200;

  /** Where this camera is after the user's orbit. It stays above the ground and under the sky. */
  public Camera moved(Orbit orbit) {
    return new Camera(
        height,
        distance * orbit.zoom(),
        bearing + orbit.bearing(),
        Math.max(1, Math.min(85, elevation + orbit.elevation())));
  }

  public Viewpoint viewpoint(float aspect) {
    return eye(aspect, 0);
  }

  /** The view from a step to the right, skewed so that the target stays where it was. */
  public Viewpoint eye(float aspect, float step) {
    Vector3f target = Shapes.vector(0, height, 0);
    Vector3f position = direction(bearing, elevation).mul((float) distance).add(target);
    Matrix4f view = new Matrix4f().lookAt(position, target, new Vector3f(0, 1, 0));
    view.translateLocal(-step, 0, 0);
    Matrix4f lens = new Matrix4f().perspective(FIELD_OF_VIEW, aspect, NEAR, FAR, true);
    lens.m20(-step * lens.m00() / (float) distance);
    return Viewpoint.of(lens, view);
  }

  static Vector3f direction(double bearing, double elevation) {
    return new Vector3f(0, 0, 1)
        .rotateX((float) Math.toRadians(-elevation))
        .rotateY((float) Math.toRadians(bearing));
  }
}
