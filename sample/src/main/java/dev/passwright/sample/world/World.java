package dev.passwright.sample.world;

import java.util.ArrayList;
import java.util.List;

/** One moment of a scene. */
public record World(Camera camera, Sky sky, List<Light> lights, List<Prop> props) {
  private static final Shape GROUND = Shapes.lathe(0, 95, 0, 0, 0);
  // Its outline runs from the top down, so it faces inwards.
  private static final Shape DOME = Shapes.lathe(20, 0, 90, 90, 60, 90, -1);

  /** Puts props on the ground under the sky, and adds the lights' bulbs. */
  public static World outdoors(
      Camera camera, Sky sky, Material ground, List<Light> lights, List<Prop> props) {
    List<Prop> all = new ArrayList<>(props);
    lights.forEach(light -> all.add(light.bulb()));
    all.add(Prop.of(GROUND, ground));
    // Haze hides all that is this far away, so the dome takes the sky's colour.
    all.add(Prop.of(DOME, ground.tiled(0)));
    return new World(camera, sky, lights, all);
  }
}
