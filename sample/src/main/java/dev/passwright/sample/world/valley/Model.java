package dev.passwright.sample.world.valley;

import dev.passwright.sample.world.Color;
import java.util.List;

/**
 * A kind of thing, and everywhere that it stands.
 *
 * @param details its meshes, the finest first
 * @param drift how far it floats about
 */
public record Model(List<Detail> details, double drift, List<Instance> instances) {
  /** A mesh that is drawn where the model's radius on the screen is at least this. */
  public record Detail(Mesh mesh, double pixels) {}

  /** One of them, turned around the y axis and with its colours multiplied by a tint. */
  public record Instance(double x, double y, double z, double scale, double degrees, Color tint) {
    Instance(double x, double y, double z, double scale, double degrees) {
      this(x, y, z, scale, degrees, new Color(1, 1, 1));
    }
  }

  /** What is smaller is not drawn. */
  static final double LEAST_PIXELS = 0.7;

  static Model of(Mesh mesh, List<Instance> instances) {
    return new Model(List.of(new Detail(mesh, LEAST_PIXELS)), 0, instances);
  }

  static Model of(Mesh fine, double pixels, Mesh coarse, List<Instance> instances) {
    return new Model(
        List.of(new Detail(fine, pixels), new Detail(coarse, LEAST_PIXELS)), 0, instances);
  }

  Model drifting(double metres) {
    return new Model(details, metres, instances);
  }
}
