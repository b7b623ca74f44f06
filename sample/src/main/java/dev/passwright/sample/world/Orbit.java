package dev.passwright.sample.world;

/** How far the user has moved a scene's {@link Camera}. */
public record Orbit(double bearing, double elevation, double zoom) {
  public static final Orbit NONE = new Orbit(0, 0, 1);

  public Orbit turned(double right, double up) {
    return new Orbit(bearing + right, Math.max(-45, Math.min(80, elevation + up)), zoom);
  }

  public Orbit zoomed(double factor) {
    return new Orbit(bearing, elevation, Math.max(0.4, Math.min(2, zoom * factor)));
  }
}
