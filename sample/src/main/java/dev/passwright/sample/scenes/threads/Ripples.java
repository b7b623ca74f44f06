package dev.passwright.sample.scenes.threads;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

import dev.passwright.sample.world.Camera;
import dev.passwright.sample.world.Color;
import dev.passwright.sample.world.Material;
import dev.passwright.sample.world.Prop;
import dev.passwright.sample.world.Shape;
import dev.passwright.sample.world.Shapes;
import dev.passwright.sample.world.Sky;
import dev.passwright.sample.world.World;
import java.util.ArrayList;
import java.util.List;

/** Waves that run through a field of pillars. */
final class Ripples {
  private static final Camera CAMERA = new Camera(0.05, 15, 32, 27);
  private static final Sky SKY = Sky.studio(0x485C98, 0x2C3458);
  private static final Shape PILLAR = Shapes.box(0.29, 2.4, 0.29, 0.04);
  private static final int REACH = 16;
  private static final double PITCH = 0.33;

  private Ripples() {}

  static World at(double seconds) {
    List<Prop> props = new ArrayList<>();
    props.add(Prop.ball(Material.metal(0xF4F4F8), 0, 1.75 + 0.1 * sin(2 * seconds), 0, 0.8));
    // The nearest come first, so that the depth test spares most of the shading.
    for (int row = REACH; row >= -REACH; row--) {
      for (int column = REACH; column >= -REACH; column--) {
        double out = hypot(row, column) / (REACH + 0.5);
        if (out < 1) {
          double wave = 0.5 - 0.5 * cos(14 * out - 2 * seconds);
          double height = 0.15 + (1 - 0.7 * out) * (0.35 + 1.1 * wave);
          Color crest = Color.of(0xFFC048).mix(Color.of(0xFF3868), out);
          Color color = Color.of(0x0C5890).mix(crest, wave * wave);
          props.add(
              Prop.of(PILLAR, Material.glossy(color))
                  .at(column * PITCH, height - 2.4, row * PITCH));
        }
      }
    }
    return World.outdoors(CAMERA, SKY, Material.glossy(0x3C4468), List.of(), props);
  }
}
