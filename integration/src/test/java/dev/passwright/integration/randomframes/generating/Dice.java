package dev.passwright.integration.randomframes.generating;

import java.util.List;
import java.util.Random;

/** Random choices from a seed. */
public final class Dice {
  public final Random random;

  public Dice(long seed) {
    // The first numbers of neighbouring seeds are alike unless the seed is stirred.
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
  }

  public boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /** Both ends are included. */
  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  public <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
