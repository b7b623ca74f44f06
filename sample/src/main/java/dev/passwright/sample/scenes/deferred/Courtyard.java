package dev.passwright.sample.scenes.deferred;

import static java.lang.Math.sin;

import dev.passwright.sample.world.Camera;
import dev.passwright.sample.world.Color;
import dev.passwright.sample.world.Light;
import dev.passwright.sample.world.Material;
import dev.passwright.sample.world.Prop;
import dev.passwright.sample.world.Shape;
import dev.passwright.sample.world.Shapes;
import dev.passwright.sample.world.Sky;
import dev.passwright.sample.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** A golden knot among columns, at night. */
final class Courtyard {
  private static final Camera CAMERA = new Camera(1.3, 11.5, 0, 11);
  private static final Sky NIGHT =
      new Sky(Color.of(0x141C38), Color.of(0x27284A), Color.of(0xB4C6FF).times(0.45), -40, 50);
  private static final Material FLOOR = Material.glossy(0x8A8C98).tiled(1.25);
  private static final Material STONE = Material.matte(0xCFC8BE);

  private static final Shape KNOT = Shapes.knot(0.17);
  private static final Shape STEP = Shapes.drum(1.45, 0.14);
  private static final Shape PLINTH =
      Shapes.lathe(0.04, 1.05, 0, 1.05, 0.24, 0.9, 0.3, 0.9, 0.46, 1, 0.5, 1, 0.6, 0, 0.6);
  private static final Shape COLUMN =
      Shapes.lathe(
          0.06, 0.52, 0, 0.52, 0.18, 0.42, 0.22, 0.45, 0.34, 0.34, 0.42, 0.28, 4.6, 0.45, 4.8, 0.45,
          5, 0, 5);

  private Courtyard() {}

  static World at(double seconds) {
    List<Prop> props = new ArrayList<>();
    props.add(
        Prop.of(KNOT, Material.metal(0xFFCE78))
            .at(0, 1.92, 0)
            .turned(20 * seconds - 18)
            .scaled(1.15)
            .tilted(90)
            .turned(-30));
    props.add(Prop.of(PLINTH, STONE).occluding(0.9, -0.25, -0.25));
    props.add(Prop.of(STEP, STONE));
    props.add(Prop.ball(Material.glossy(0xF2EEE8), -2.9, 0, 0.3, 0.8));
    props.add(Prop.ball(Material.metal(0xE8ECF2), 2.9, 0, -0.3, 0.9));
    props.add(Prop.ball(Material.glossy(0xE0362C), -1.65, 0, 2.3, 0.38));
    props.add(Prop.ball(Material.glossy(0x18A8A0), 1.95, 0, 2.1, 0.46));
    props.add(Prop.ball(Material.metal(0xF0A080), 0.85, 0, 2.9, 0.22));
    props.add(Prop.ball(Material.glossy(0xF5B82E), -4.6, 0, -1.6, 0.45));
    for (int degrees = -75; degrees <= 75; degrees += 30) {
      props.add(Prop.of(COLUMN, STONE).turned(degrees).at(0, 0, -6).occluding(0.36, 0, 4.7));
    }
    List<Light> lights =
        List.of(
            lamp(-2.0, 1.9, 1.7, 0xFF5A8C, 5, seconds),
            lamp(2.0, 2.1, 1.6, 0x40C8FF, 5, seconds + 2),
            lamp(-0.3, 0.75, 2.4, 0xFFB860, 2, seconds + 4),
            lamp(-3.0, 2.7, -3.9, 0xFF7830, 7, seconds + 1),
            lamp(5.1, 0.7, -2.2, 0x30FFC0, 4, seconds + 3),
            lamp(2.5, 3.3, -4.2, 0x9060FF, 7, seconds + 5));
    return World.outdoors(CAMERA, NIGHT, FLOOR, lights, props);
  }

  /** The farthest first, as blending needs. */
  static List<Prop> bubbles(double seconds, Camera camera) {
    var eye = camera.viewpoint(1).position();
    return Stream.of(
            bubble(0x9FE8FF, 3.75, 2.0, -1.5, 0.6, seconds),
            bubble(0xFFB0D8, -3.3, 2.4, 1.0, 0.42, seconds + 2),
            bubble(0xC0FFD8, -2.5, 0.9, 2.9, 0.34, seconds + 4),
            bubble(0xFFE0A0, 1.62, 2.75, 1.4, 0.28, seconds + 1))
        .sorted(
            Comparator.comparingDouble(
                prop -> -prop.placement().getTranslation(new Vector3f()).distance(eye)))
        .toList();
  }

  private static Light lamp(double x, double y, double z, int srgb, double power, double phase) {
    return new Light(x + 0.2 * sin(phase), y + 0.15 * sin(1.3 * phase), z, Color.of(srgb), power);
  }

  private static Prop bubble(int srgb, double x, double y, double z, double radius, double phase) {
    return Prop.of(Shapes.SPHERE, Material.glossy(srgb))
        .at(x, y + 0.1 * sin(phase), z)
        .scaled(radius);
  }
}
