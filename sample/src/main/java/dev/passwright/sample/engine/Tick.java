package dev.passwright.sample.engine;

import dev.passwright.sample.world.Camera;
import dev.passwright.sample.world.World;

/**
 * One frame.
 *
 * @param slot which of the frames in flight it is; the GPU has finished that slot's last frame
 * @param screen which of the {@link Screens} it draws to
 */
public record Tick(int slot, int screen, int width, int height, Input input) {
  public double seconds() {
    return input.seconds();
  }

  public float aspect() {
    return (float) width / height;
  }

  /** The world's camera, where the user has moved it. */
  public Camera camera(World world) {
    return world.camera().moved(input.orbit());
  }
}
