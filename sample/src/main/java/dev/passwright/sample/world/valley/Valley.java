package dev.passwright.sample.world.valley;

import dev.passwright.sample.world.Camera;
import dev.passwright.sample.world.Color;
import dev.passwright.sample.world.valley.Model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Where everything stands. It is the same on every run. */
public final class Valley {
  public static final Camera CAMERA = new Camera(1.6, 75, 0, 1);

  /** Towards the sun, which the first view sees through the gate. */
  public static final Vector3fc SUN = new Vector3f(-0.42f, 0.084f, -1).normalize();

  private static final List<Instance> STONE_LANTERNS =
      List.of(
          new Instance(-7, 2.4, 8.5, 1.2, 0),
          new Instance(4, 2.4, 10, 1.2, 20),
          new Instance(-30, 1.3, -1, 1.2, 0),
          new Instance(4.6, 0.55, 56, 1, 25));

  /** The flames that light what is around them. */
  public static final List<Vector3fc> LAMPS =
      STONE_LANTERNS.stream()
          .<Vector3fc>map(it -> Mesh.vector(it.x(), it.y() + 1.5 * it.scale(), it.z()))
          .toList();

  /** The top of each is half its scale above its y. */
  private static final List<Instance> ISLANDS =
      List.of(
          new Instance(0, -4.6, 0, 15, 0),
          new Instance(15, -4, -4, 13, 70),
          new Instance(-33, -2.2, -3, 7.5, 140),
          new Instance(7.5, -1.6, 54, 4.6, 200),
          new Instance(-62, -4, -22, 13, 30),
          new Instance(38, -5, -45, 17, 250));

  private static final int[] AUTUMN = {0xE8381C, 0xF06A18, 0xD02420, 0xF5A020};

  public static final List<Model> MODELS = new Valley().models();

  private final Random random = new Random(5);
  private final List<Instance> pines = new ArrayList<>();
  private final List<Instance> maples = new ArrayList<>();
  private final List<Instance> rocks = new ArrayList<>();
  private final List<Instance> reeds = new ArrayList<>();

  private Valley() {}

  private List<Model> models() {
    plantIslands();
    plantForest();
    List<Model> models = new ArrayList<>();
    // What is near comes first, and saves the shading of what it hides.
    models.add(Model.of(Buildings.gate(), List.of(new Instance(-16.5, 0, 36, 1, 4))));
    models.add(Model.of(Buildings.pagoda(), List.of(new Instance(0, 2.7, 0, 1, 24))));
    models.add(Model.of(Buildings.bridge(), List.of(new Instance(-20, 1.3, 0, 1, -8))));
    models.add(Model.of(Buildings.stoneLantern(), STONE_LANTERNS));
    models.add(Model.of(Land.rock(40, 12), ISLANDS));
    models.add(Model.of(Land.rock(7, 3), rocks));
    models.add(Model.of(Plants.reeds(), reeds));
    models.add(
        new Model(
            List.of(
                new Model.Detail(Plants.maple(330, 0.15, true), 100),
                new Model.Detail(Plants.maple(60, 0.36, true), 22),
                new Model.Detail(Plants.maple(4, 1.4, false), 2)),
            0,
            maples));
    models.add(
        new Model(
            List.of(
                new Model.Detail(Plants.pine(13, 9), 30), new Model.Detail(Plants.pine(4, 4), 1.5)),
            0,
            pines));
    models.add(Model.of(Buildings.waterLantern(), waterLanterns()).drifting(0.02));
    models.add(Model.of(Buildings.skyLantern(), skyLanterns()).drifting(0.8));
    models.add(Model.of(Land.volcano(), List.of(new Instance(-305, 0, -2000, 1, 0))));
    for (int sector = 0; sector < Land.SECTORS; sector++) {
      models.add(Model.of(Land.sector(sector), List.of(new Instance(0, 0, 0, 1, 0))));
    }
    return List.copyOf(models);
  }

  private void plantIslands() {
    maple(-9.5, 2.3, 2, 1.05, 0);
    maple(10, 2.4, 6, 1.15, 1);
    maple(18, 2.1, 2, 1, 2);
    maple(-38.5, 1, -3, 0.62, 3);
    maple(9, 0.5, 53.5, 1.15, 0);
    maple(-56, 2, -16, 1.1, 2);
    for (Instance island : ISLANDS) {
      double top = island.y() + 0.48 * island.scale();
      double shore = island.scale() * 0.97;
      for (int i = 0; i < 3 * shore; i++) {
        Vector3f at = Mesh.around(shore * between(0.88, 1.1), 0, random.nextDouble());
        rocks.add(
            new Instance(
                island.x() + at.x,
                0,
                island.z() + at.z,
                between(0.3, 0.7) * Math.sqrt(shore),
                between(0, 360)));
        at = Mesh.around(shore * between(1, 1.25), 0, random.nextDouble());
        reeds.add(
            new Instance(
                island.x() + at.x, 0, island.z() + at.z, between(0.6, 1), between(0, 360)));
      }
      for (int i = 0; island.z() < -3.5 && i < 0.7 * shore; i++) {
        Vector3f at = Mesh.around(shore * between(0.2, 0.7), 0, between(0.2, 0.8));
        pine(island.x() + at.x, top - 0.5, island.z() + at.z, between(0.9, 1.8));
      }
    }
  }

  private void plantForest() {
    while (pines.size() < 7000) {
      Vector3f at = Mesh.around(between(Land.NEAREST, 620), 0, random.nextDouble());
      double y = Land.height(at.x, at.z);
      if (y > 0.5 && y < 14 && Land.noise(at.x / 40, at.z / 40) > 0.25) {
        maple(at.x, y - 0.5, at.z, between(1, 1.6), random.nextInt(AUTUMN.length));
      } else if (y > 0.5) {
        pine(at.x, y - 0.5, at.z, between(1, 2));
      }
    }
  }

  /** They float in streams. */
  private List<Instance> waterLanterns() {
    List<Instance> lanterns = new ArrayList<>();
    while (lanterns.size() < 700) {
      Vector3f at = Mesh.around(between(16, 72), 0, random.nextDouble());
      boolean afloat =
          ISLANDS.stream()
              .allMatch(it -> Math.hypot(at.x - it.x(), at.z - it.z()) > 1.2 * it.scale());
      if (afloat && Math.abs(Land.noise(at.x / 30, at.z / 30)) < 0.3) {
        lanterns.add(new Instance(at.x, 0, at.z, between(0.7, 1), between(0, 90), candlelight()));
      }
    }
    return lanterns;
  }

  /** They rise from the island, and the wind spreads them. */
  private List<Instance> skyLanterns() {
    List<Instance> lanterns = new ArrayList<>();
    for (int i = 0; i < 160; i++) {
      double age = random.nextDouble();
      double spread = 9 + 26 * age;
      lanterns.add(
          new Instance(
              6 - 50 * age * age + spread * random.nextGaussian(),
              between(10, 20) + 62 * age,
              -8 - 110 * age + spread * random.nextGaussian(),
              between(0.7, 1),
              0,
              candlelight()));
    }
    return lanterns;
  }

  private Color candlelight() {
    return new Color(1, between(0.7, 1.1), between(0.5, 1)).times(between(0.5, 1));
  }

  private void maple(double x, double y, double z, double scale, int color) {
    maples.add(new Instance(x, y, z, scale, between(0, 360), Color.of(AUTUMN[color])));
  }

  private void pine(double x, double y, double z, double scale) {
    pines.add(
        new Instance(
            x, y, z, scale, between(0, 360), new Color(between(0.7, 1.5), between(0.8, 1.2), 1)));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
