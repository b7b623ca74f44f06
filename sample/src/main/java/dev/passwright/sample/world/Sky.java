package dev.passwright.sample.world;

import org.joml.Vector3f;

/** The light from far away. The sun's bearing and elevation are in degrees, as a camera's are. */
public record Sky(Color zenith, Color horizon, Color sun, double bearing, double elevation) {
  /** A clear day in a photographer's studio. */
  public static Sky studio(int zenith, int horizon) {
    return new Sky(Color.of(zenith), Color.of(horizon), Color.of(0xFFEEDA).times(2.6), -62, 42);
  }

  public Vector3f towardsSun() {
    return Camera.direction(bearing, elevation);
  }
}
