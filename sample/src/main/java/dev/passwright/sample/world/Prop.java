package dev.passwright.sample.world;

import static dev.passwright.sample.world.Shapes.vector;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/**
 * A thing in the world. The steps that place it apply from the last to the first, as matrices do.
 *
 * @param occluder what stands in for it in soft shadows and reflections, if anything
 */
public record Prop(
    Shape shape, Material material, Matrix4fc placement, @Nullable Capsule occluder) {
  /** An upright line with a thickness, in the prop's own coordinates. */
  public record Capsule(double radius, double bottom, double top) {}

  public static Prop of(Shape shape, Material material) {
    return new Prop(shape, material, new Matrix4f(), null);
  }

  /** A ball that casts a soft shadow, with its lowest point at {@code y}. */
  public static Prop ball(Material material, double x, double y, double z, double radius) {
    return of(Shapes.SPHERE, material).at(x, y + radius, z).scaled(radius).occluding(1, 0, 0);
  }

  public Prop at(double x, double y, double z) {
    return placed(new Matrix4f(placement).translate(vector(x, y, z)));
  }

  public Prop scaled(double factor) {
    return placed(new Matrix4f(placement).scale((float) factor));
  }

  /** Turns it around the y axis. */
  public Prop turned(double degrees) {
    return placed(new Matrix4f(placement).rotateY((float) Math.toRadians(degrees)));
  }

  /** Turns it around the x axis. */
  public Prop tilted(double degrees) {
    return placed(new Matrix4f(placement).rotateX((float) Math.toRadians(degrees)));
  }

  public Prop occluding(double radius, double bottom, double top) {
    return new Prop(shape, material, placement, new Capsule(radius, bottom, top));
  }

  private Prop placed(Matrix4fc where) {
    return new Prop(shape, material, where, occluder);
  }
}
