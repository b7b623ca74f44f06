package dev.passwright.sample.scenes.stereo;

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

/** A row of rings that leads into the distance, with balls near and far. */
final class Gateway {
  private static final Camera CAMERA = new Camera(1.3, 10.5, 9, 7);
  private static final Sky SKY = Sky.studio(0x7088D8, 0xE8B8C8);
  private static final Shape RING = Shapes.ring(0.075);

  private Gateway() {}

  static World at(double seconds) {
    List<Prop> props = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Color color = Color.of(0xFF5840).mix(Color.of(0x4858F0), Math.sqrt(i / 7.0));
      props.add(
          Prop.of(RING, Material.glossy(color)).at(0, 1.6, 1 - 2.0 * i).scaled(1.5).tilted(90));
    }
    props.add(Prop.ball(Material.metal(0xFFCE78), 0.1, 1.05 + 0.15 * sin(seconds), 1, 0.5));
    props.add(Prop.ball(Material.glossy(0x18A8A0), -0.75, 0, 3.2, 0.42));
    props.add(Prop.ball(Material.glossy(0xF8F4EE), 1.6, 0, 3.4, 0.3));
    props.add(Prop.ball(Material.glossy(0xF5B82E), 0.65, 0, 4.2, 0.17));
    props.add(Prop.ball(Material.glossy(0xF8F4EE), -2.7, 0, -2, 0.7));
    return World.outdoors(CAMERA, SKY, Material.glossy(0xD8C4D0).tiled(1), List.of(), props);
  }
}
