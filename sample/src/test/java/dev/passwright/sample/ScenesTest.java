package dev.passwright.sample;

import static dev.passwright.sample.Shots.HEIGHT;
import static dev.passwright.sample.Shots.SECONDS;
import static dev.passwright.sample.Shots.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each expected value is worked out here from the scene's geometry and light, not recorded. */
@ParameterizedClass
@EnumSource(Shots.class)
final class ScenesTest {
  private static final Pinhole COURTYARD = Pinhole.of(1.3, 11.5, 0, 11);
  private static final Pinhole CHESS = Pinhole.of(0.1, 11.5, 18, 25);

  @Parameter Shots shots;

  @Test
  void triangleBlendsItsCornersOverTheClearColour() throws IOException {
    Picture picture = shots.picture("triangle");
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        double top = (0.75 - (2 * (y + 0.5) / HEIGHT - 1)) / 1.5;
        double right = (1 - top) / 2 + 2 * (x + 0.5) / WIDTH - 1;
        double left = 1 - top - right;
        double inside = Math.min(top, Math.min(left, right));
        if (inside > 0.005) {
          Vec light =
              new Vec(1, 0.02, 0.1)
                  .times(top)
                  .plus(new Vec(0, 0.2, 1).times(left))
                  .plus(new Vec(1, 0.7, 0).times(right));
          assertNear(picture.at(x, y), light, 2);
        } else if (inside < -0.005) {
          assertNear(picture.at(x, y), new Vec(0.01, 0.012, 0.025), 1);
        }
      }
    }
  }

  @Test
  void gBufferHoldsAlbedoNormalAndDepth() throws IOException {
    Picture picture = shots.picture("deferred --gbuffer");
    assertNear(picture.at(COURTYARD.pixel(new Vec(-2.9, 0.8, 0.3))), Vec.paint(0xF2EEE8), 2);
    assertNear(picture.at(COURTYARD.pixel(new Vec(-4.7, 0.45, -1.6))), Vec.paint(0xF5B82E), 2);

    // The floor faces up, and the sky faces the camera.
    assertNear(picture.at(160, 170), Vec.paint(0x80FF80), 2);
    assertNear(picture.at(160, 10), Vec.paint(0x8080FF), 10);

    for (int y = 150; y < HEIGHT; y++) {
      double toFloor = COURTYARD.eye().y() / -COURTYARD.ray(300.5, y + 0.5).y();
      assertNear(picture.at(300, y), Vec.all(Math.pow(7 / toFloor, 3)), 2);
    }
  }

  @Test
  void deferredLampsColourTheFloorUnderThem() throws IOException {
    Picture picture = shots.picture("deferred");
    Color underPink = picture.at(COURTYARD.pixel(new Vec(-2.3, 0, 2.7)));
    assertThat(underPink.getRed()).isGreaterThan(underPink.getGreen() + 40);
    Color underGreen = picture.at(COURTYARD.pixel(new Vec(5.1, 0, -2.2)));
    assertThat(underGreen.getGreen()).isGreaterThan(underGreen.getRed() + 60);
  }

  @Test
  void deferredAddsHalosToTheSkyAndToneMapsThem() throws IOException {
    Picture picture = shots.picture("deferred");
    for (int x : new int[] {40, 100, 160, 215, 280}) {
      assertNear(picture.at(x, 10), onScreen(nightSky(x, 10), x, 10), 2);
    }
  }

  @Test
  void glassTintsWhatIsBehindItAndHidesBehindWhatIsNearer() throws IOException {
    Picture picture = shots.picture("deferred");
    Point2D middle = COURTYARD.pixel(new Vec(1.62, 2.75 + 0.1 * Math.sin(1 + SECONDS), 1.4));
    int x = (int) middle.getX();
    int y = (int) middle.getY();
    Vec blended = nightSky(x, y).times(0.88).plus(Vec.paint(0xFFE0A0).times(0.025));
    assertNear(picture.at(x, y), onScreen(blended, x, y), 3);

    // This bubble's rim is bright, except where the dark side of the steel ball is in front.
    Vec bubble = new Vec(3.75, 2, -1.5);
    assertThat(reddest(picture, bubble.plus(new Vec(0, 0.58, 0)))).isGreaterThan(85);
    assertThat(reddest(picture, bubble.plus(new Vec(-0.05, -0.58, 0)))).isLessThan(70);
  }

  @Test
  void msaaWeighsAnEdgePixelByTheSamplesThatItCovers() throws IOException {
    // Vulkan's standard sample locations.
    double[][] four = {{0.375, 0.125}, {0.875, 0.375}, {0.125, 0.625}, {0.625, 0.875}};
    Picture smooth = shots.picture("msaa");
    Picture jagged = shots.picture("msaa --samples 1");
    Pinhole camera = Pinhole.of(1.25, 10.5, 0, 19);
    Vec sun = new Vec(0, 1.75, 0);
    List<Boolean> weighed = new ArrayList<>();
    List<Boolean> allOrNothing = new ArrayList<>();
    for (int y = 60; y < 90; y++) {
      for (int x = 145; x < 175; x++) {
        double covered = 0;
        for (double[] sample : four) {
          covered += camera.miss(x + sample[0], y + sample[1], sun) < 0.32 ? 0.25 : 0;
        }
        if (covered > 0 && covered < 1) {
          weighed.add(Math.abs(shareOfSun(smooth.at(x, y)) - covered) < 0.1);
          int centre = camera.miss(x + 0.5, y + 0.5, sun) < 0.32 ? 1 : 0;
          allOrNothing.add(Math.abs(shareOfSun(jagged.at(x, y)) - centre) < 0.1);
        }
      }
    }
    // Hoops and wires cross the rest of the sun's edge.
    assertThat(weighed).hasSizeGreaterThan(30);
    assertThat(weighed).filteredOn(right -> right).hasSizeGreaterThan(weighed.size() / 2);
    assertThat(allOrNothing).filteredOn(right -> right).hasSizeGreaterThan(weighed.size() / 2);
  }

  @Test
  void shadowFallsWhereTheBallStopsTheSun() throws IOException {
    Picture picture = shots.picture("shadows");
    Pinhole camera = Pinhole.of(1.75, 15.5, 0, 15);
    Vec toSun = Vec.towards(-78, 24);
    Vec shaded = new Vec(3.3, 0.45, 3.4).minus(toSun.times(0.45 / toSun.y()));
    Vec ambient = Vec.paint(0xE8B49C).times(0.8).mix(Vec.paint(0x5878C0), 0.7);
    Vec direct = Vec.paint(0xFFD09A).times(5 * 0.5 * toSun.y());
    Vec sand = Vec.paint(0xD8BC9C);
    // The tolerance is for the sheen, and for tiles that differ by a tenth.
    assertNear(picture.at(camera.pixel(shaded)), sand.times(ambient).toneMapped(), 16);
    assertNear(
        picture.at(camera.pixel(shaded.plus(new Vec(0, 0, 1)))),
        sand.times(ambient.plus(direct)).toneMapped(),
        8);
  }

  @Test
  void overlayShowsTheDepthOfTheGroundInTheShadowMap() throws IOException {
    Picture picture = shots.picture("shadows");
    double side = 0.27 * HEIGHT;
    for (int y = 24; y < 39; y++) {
      // The map is two radii high and six deep, and the sun is 24 degrees above the ground.
      double up = 1 - 2 * (y + 0.5 - 0.1 * side) / side;
      double depth = 0.5 + up / Math.tan(Math.toRadians(24)) / 6;
      double t = Math.max(0, (depth - 0.33) / 0.35);
      double nearness = 1 - t * t * (3 - 2 * t);
      Vec light = new Vec(0.015, 0.02, 0.05).mix(new Vec(1, 0.9, 0.75), nearness * nearness);
      assertNear(picture.at((int) (WIDTH - 0.23 * side), y), light, 3);
    }
  }

  @Test
  void eachEyeSeesTheBallWithItsOwnParallax() throws IOException {
    Picture picture = shots.picture("stereo");
    Pinhole between = Pinhole.of(1.3, 10.5, 9, 7);
    Vec ball = new Vec(-0.75, 0.42, 3.2);
    for (int eye = 0; eye < 2; eye++) {
      double step = eye == 0 ? -0.2 : 0.2;
      double parallax = Pinhole.FOCAL_LENGTH * step * (1 / 10.5 - 1 / between.depth(ball));
      Rectangle teal =
          picture
              .part(eye * WIDTH / 2, HEIGHT * 2 / 3, WIDTH / 2, HEIGHT / 3)
              .bounds(color -> color.getGreen() > color.getRed() + 30);
      assertThat(teal.getCenterX())
          .isCloseTo(between.pixel(ball).getX() - WIDTH / 4.0 + parallax, within(1.0));
    }
    assertNear(picture.at(0, 0), Vec.all(0.006), 1);
  }

  @Test
  void everyThreadDrawsItsShareOfThePillars() throws IOException {
    Picture picture = shots.picture("threads");
    Pinhole camera = Pinhole.of(0.05, 15, 32, 27);
    Vec light =
        Vec.paint(0x2C3458)
            .mix(Vec.paint(0x485C98), 0.7)
            .plus(Vec.paint(0xFFEEDA).times(2.6 * 0.5 * Vec.towards(-62, 42).y()));
    // The rows are dealt out in order, so these pillars on a crest are one from each share.
    for (int[] place : new int[][] {{0, 11}, {-11, 3}, {-11, -3}, {0, -11}}) {
      double out = Math.hypot(place[0], place[1]) / 16.5;
      double wave = 0.5 - 0.5 * Math.cos(14 * out - 2 * SECONDS);
      double height = 0.15 + (1 - 0.7 * out) * (0.35 + 1.1 * wave);
      Vec crest = Vec.paint(0xFFC048).mix(Vec.paint(0xFF3868), out);
      Vec paint = Vec.paint(0x0C5890).mix(crest, wave * wave);
      Vec top = new Vec(0.33 * place[0], height, 0.33 * place[1]);
      // The glossy top also mirrors the sky, the more the flatter it is seen.
      Vec toEye = camera.eye().minus(top);
      double rise = toEye.y() / toEye.length();
      Vec sky = Vec.paint(0x2C3458).mix(Vec.paint(0x485C98), 1 - Math.exp(-4 * rise));
      Vec seen = paint.times(light).plus(sky.times(0.04 + 0.71 * Math.pow(1 - rise, 5)));
      assertNear(picture.at(camera.pixel(top)), seen.toneMapped(), 10);
    }
  }

  @Test
  void stencilKeepsTheOutlineOffTheQueen() throws IOException {
    assertOutlined(shots.picture("outline"), new Vec(0.5, 0.2, 0.5), 1.82);
  }

  @Test
  void pickingMovesTheOutlineToThePieceUnderTheCursor() throws IOException {
    Vec redQueen = new Vec(-2.5, 0.2, -1.5);
    Point2D cursor = CHESS.pixel(redQueen.plus(new Vec(0, 0.2, 0)));
    String pick = "outline --pick " + (int) cursor.getX() + "," + (int) cursor.getY();
    assertOutlined(shots.picture(pick), redQueen, 1.82);
  }

  private static void assertOutlined(Picture picture, Vec foot, double height) {
    Rectangle outline = picture.bounds(Color.CYAN::equals);
    Point2D base = CHESS.pixel(foot.plus(new Vec(0, 0.1, 0)));
    double width = 0.7 * Pinhole.FOCAL_LENGTH / CHESS.depth(foot);
    assertThat(outline.getCenterX()).isCloseTo(base.getX(), within(1.5));
    assertThat(outline.getWidth()).isCloseTo(width + 2, within(2.0));
    assertThat(outline.getY())
        .isCloseTo(CHESS.pixel(foot.plus(new Vec(0, height, 0))).getY() - 1, within(1.5));
    assertThat(picture.at(base)).isNotEqualTo(Color.CYAN);
  }

  /** Sums the lamps' scattered light step by step, where the shader has a closed form. */
  private static Vec nightSky(int x, int y) {
    Vec ray = COURTYARD.ray(x + 0.5, y + 0.5);
    Vec light =
        Vec.paint(0x27284A).mix(Vec.paint(0x141C38), 1 - Math.exp(-4 * Math.max(0, ray.y())));
    double[][] lamps = {
      {-2.0, 1.9, 1.7, 0xFF5A8C, 5, 0}, {2.0, 2.1, 1.6, 0x40C8FF, 5, 2},
      {-0.3, 0.75, 2.4, 0xFFB860, 2, 4}, {-3.0, 2.7, -3.9, 0xFF7830, 7, 1},
      {5.1, 0.7, -2.2, 0x30FFC0, 4, 3}, {2.5, 3.3, -4.2, 0x9060FF, 7, 5}
    };
    for (double[] lamp : lamps) {
      double phase = SECONDS + lamp[5];
      Vec place =
          new Vec(lamp[0] + 0.2 * Math.sin(phase), lamp[1] + 0.15 * Math.sin(1.3 * phase), lamp[2]);
      double sum = 0;
      for (double along = 0; along < 100; along += 0.02) {
        sum += 0.02 / Math.pow(COURTYARD.eye().plus(ray.times(along)).minus(place).length(), 2);
      }
      double fade = 1 + 2 * COURTYARD.miss(x + 0.5, y + 0.5, place);
      light = light.plus(Vec.paint((int) lamp[3]).times(0.006 * lamp[4] * sum / fade));
    }
    return light;
  }

  private static Vec onScreen(Vec radiance, int x, int y) {
    double fromCentre = Math.hypot((x + 0.5) / WIDTH - 0.5, (y + 0.5) / HEIGHT - 0.5);
    return radiance.times(1 - 0.9 * fromCentre * fromCentre).toneMapped();
  }

  private static int reddest(Picture picture, Vec point) {
    int x = (int) COURTYARD.pixel(point).getX();
    int y = (int) COURTYARD.pixel(point).getY();
    int above = picture.at(x, y - 1).getRed();
    return Math.max(picture.at(x, y).getRed(), Math.max(above, picture.at(x, y + 1).getRed()));
  }

  /** In linear light the sun's blue is 0.87, and that of the floor behind it about 0.1. */
  private static double shareOfSun(Color color) {
    return (Math.pow((color.getBlue() / 255.0 + 0.055) / 1.055, 2.4) - 0.1) / 0.77;
  }

  private static void assertNear(Color actual, Vec light, int tolerance) {
    assertThat(Picture.distance(actual, light.stored()))
        .as("the difference between %s and the expected %s", actual, light.stored())
        .isLessThanOrEqualTo(tolerance);
  }
}
