package dev.passwright.sample.world;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** What a camera, an eye or the sun sees. */
public record Viewpoint(Matrix4fc toClip, Vector3fc position) {
  /** Parallel rays that cover a ball around the origin. */
  public static Viewpoint ofSun(Sky sky, float radius) {
    Vector3f position = sky.towardsSun().mul(3 * radius);
    return of(
        new Matrix4f().orthoSymmetric(2 * radius, 2 * radius, 0, 6 * radius, true),
        new Matrix4f().lookAt(position, new Vector3f(), new Vector3f(0, 1, 0)));
  }

  static Viewpoint of(Matrix4fc lens, Matrix4fc view) {
    // In Vulkan's clip space, y points down.
    Matrix4f toClip = new Matrix4f().scale(1, -1, 1).mul(lens).mul(view);
    return new Viewpoint(toClip, view.originAffine(new Vector3f()));
  }
}
