package dev.passwright.sample.world;

/** A small round lamp. */
public record Light(double x, double y, double z, Color color, double power) {
  /** The lamp itself, to be drawn. */
  public Prop bulb() {
    return Prop.of(Shapes.SPHERE, Material.glowing(color)).at(x, y, z).scaled(0.08);
  }
}
