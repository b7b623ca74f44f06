package dev.passwright.sample.scenes.msaa;

import static java.lang.Math.cos;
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
import java.util.List;

/** Planets on wires, around a sun in a cage of rings. */
final class Orrery {
  private static final Camera CAMERA = new Camera(1.25, 10.5, 0, 19);
  private static final Sky DUSK =
      new Sky(Color.of(0x1C3C4A), Color.of(0x1F4650), Color.of(0xFFE8CC).times(1.3), -62, 48);
  private static final Material BRASS = Material.metal(0xF5CB84);
  private static final int[] PLANETS = {0xD8D0C4, 0xF0A850, 0x3890E8, 0xE04830, 0xF0DCB0};
  private static final double HEIGHT = 1.75;

  private static final Shape STAND =
      Shapes.lathe(
          0.1, 0.9, 0, 0.9, 0.1, 0.7, 0.16, 0.2, 0.26, 0.08, 0.5, 0.18, 0.62, 0.05, 0.72, 0.05,
          0.8);
  private static final Shape HOOP = Shapes.ring(0.014);
  private static final Shape WIRE = Shapes.ring(0.0035);
  private static final Shape ROD = Shapes.lathe(0, 0.011, 0, 0.011, 1.2);
  private static final Shape FOOT = Shapes.drum(0.15, 0.06);

  private Orrery() {}

  static World at(double seconds) {
    List<Prop> props = new ArrayList<>();
    props.add(Prop.of(STAND, BRASS).occluding(0.7, -0.35, -0.35));
    Prop hoop = Prop.of(HOOP, BRASS).at(0, HEIGHT, 0);
    for (int degrees = 0; degrees < 180; degrees += 20) {
      props.add(hoop.turned(degrees + 8 + 6 * seconds).tilted(90));
    }
    props.add(hoop.turned(60).tilted(24).scaled(1.2));
    props.add(hoop.turned(-50).tilted(24).scaled(1.32));
    for (int i = 0; i < PLANETS.length; i++) {
      double orbit = 1.75 + 0.55 * i;
      double angle = 0.9 + 4.05 * i + seconds / orbit;
      double x = orbit * sin(angle);
      double z = orbit * cos(angle);
      double radius = 0.17 + 0.055 * i;
      props.add(Prop.of(WIRE, BRASS).at(0, 1.2, 0).scaled(orbit));
      props.add(Prop.of(ROD, BRASS).at(x, 0, z));
      props.add(Prop.of(FOOT, BRASS).at(x, 0, z));
      props.add(Prop.ball(Material.glossy(PLANETS[i]), x, 1.2 - radius, z, radius));
    }
    Light sun = new Light(0, HEIGHT, 0, Color.of(0xFFB050), 7);
    props.add(sun.bulb().scaled(4));
    return World.outdoors(CAMERA, DUSK, Material.glossy(0x3C6470).tiled(1), List.of(sun), props);
  }
}
