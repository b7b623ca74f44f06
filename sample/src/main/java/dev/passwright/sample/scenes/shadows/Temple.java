package dev.passwright.sample.scenes.shadows;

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

/** A round temple among cypresses, late in the day. */
final class Temple {
  /** All that casts a shadow is this near to the origin. */
  static final float RADIUS = 8;

  private static final Camera CAMERA = new Camera(1.75, 15.5, 0, 15);
  private static final Material MARBLE = Material.matte(0xF2E8DA);
  private static final Material LEAVES = Material.matte(0x4A7048);
  private static final double[][] TREES = {
    {-5.6, -0.4, 1}, {-4.3, -3.4, 1.15}, {4.6, -3.8, 0.9}, {6.3, -1.6, 0.7}, {-6.4, 2.4, 0.6}
  };

  private static final Shape STEPS =
      Shapes.lathe(0.02, 3.1, 0, 3.1, 0.17, 2.75, 0.17, 2.75, 0.34, 2.4, 0.34, 2.4, 0.5, 0, 0.5);
  private static final Shape COLUMN =
      Shapes.lathe(0.03, 0.24, 0, 0.24, 0.1, 0.17, 0.16, 0.13, 2.2, 0.23, 2.32, 0.23, 2.4);
  private static final Shape CORNICE =
      Shapes.lathe(0.02, 0, 0, 2.2, 0, 2.2, 0.26, 2.36, 0.32, 2.36, 0.42, 1.9, 0.5, 0, 0.5);
  private static final Shape DOME =
      Shapes.lathe(9, 1.9, 0, 1.82, 0.5, 1.15, 1.1, 0.16, 1.25, 0.06, 1.4, 0.2, 1.52, 0, 1.75);
  private static final Shape CYPRESS =
      Shapes.lathe(9, 0.08, 0, 0.06, 0.35, 0.55, 0.45, 0.62, 1.3, 0.3, 2.8, 0, 3.6);
  private static final Shape ALTAR = Shapes.box(0.8, 0.6, 0.8, 0.04);
  private static final Shape BLOCK = Shapes.box(1.2, 0.45, 0.6, 0.04);

  private Temple() {}

  static World at(double seconds) {
    List<Prop> props = new ArrayList<>();
    for (int degrees = 18; degrees < 360; degrees += 36) {
      props.add(Prop.of(COLUMN, MARBLE).turned(degrees).at(0, 0.5, 1.95));
    }
    props.add(Prop.of(STEPS, MARBLE));
    props.add(Prop.of(CORNICE, MARBLE).at(0, 2.9, 0));
    props.add(Prop.of(DOME, Material.glossy(0x3FA8A0)).at(0, 3.35, 0));
    props.add(Prop.of(ALTAR, MARBLE).at(0, 0.5, 0).turned(30));
    props.add(Prop.of(Shapes.SPHERE, Material.metal(0xFFCE78)).at(0, 1.52, 0).scaled(0.42));
    props.add(Prop.of(BLOCK, MARBLE).at(-3.3, 0, 3.7).turned(25));
    props.add(Prop.of(Shapes.SPHERE, Material.glossy(0xD84830)).at(3.3, 0.45, 3.4).scaled(0.45));
    for (double[] tree : TREES) {
      props.add(Prop.of(CYPRESS, LEAVES).at(tree[0], 0, tree[1]).scaled(tree[2]));
    }
    Sky evening =
        new Sky(
            Color.of(0x5878C0),
            Color.of(0xE8B49C).times(0.8),
            Color.of(0xFFD09A).times(5),
            -78 + 25 * sin(0.2 * seconds),
            24);
    return World.outdoors(CAMERA, evening, Material.matte(0xD8BC9C).tiled(1.5), List.of(), props);
  }
}
