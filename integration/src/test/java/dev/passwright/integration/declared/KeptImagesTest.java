package dev.passwright.integration.declared;

import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;

import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;

/** Images whose contents last from frame to frame, and past a resize. */
class KeptImagesTest {
  /** Red counts the bakes, green the frames, and blue is the width of the atlas. */
  private static final class Counter {
    final CachedFrame frame;
    private final HeadlessDevice headless;
    private final Pipeline<Cached.Bake> bake;
    private final Pipeline<Cached.Smear> smear;
    private final Pipeline<Cached.Show> show;

    Counter(HeadlessDevice headless, Setup setup) {
      this.headless = headless;
      frame = CachedFrame.on(headless.device()).backend(setup.backend()).create();
      bake =
          shading(frame.bakeSubpass(), "outAtlas = vec4(1. / 255);").blend(Blend.ADDITIVE).create();
      smear =
          shading(frame.smearSubpass(), "outTrail = vec4(1. / 255);")
              .blend(Blend.ADDITIVE)
              .create();
      show =
          shading(
                  frame.showSubpass(),
                  "outShown = vec4(texture(texAtlas, vec2(0.5)).r, texture(texTrail, vec2(0.5)).r, textureSize(texAtlas, 0).x / 255., 1);")
              .create();
    }

    void run(CachedTargets targets, boolean baked) {
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordBake(baked, c -> c.bind(bake).draw(3))
                  .recordSmear(c -> c.bind(smear).draw(3))
                  .recordShow(c -> c.bind(show).draw(3))
                  .end());
    }

    void assertCounts(CachedTargets targets, int bakes, int frames, int atlasWidth) {
      assertFilled(
          headless.read(targets, Cached.Shown.class),
          BLACK | bakes << 16 | frames << 8 | atlasWidth);
    }
  }

  @OnEveryBackend
  void aKeptImageStartsClearedAndThenLasts(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var counter = new Counter(headless, setup);
      var targets = counter.frame.targets(SIZE, SIZE).atlasSize(8, 8).create();

      counter.run(targets, false);
      counter.assertCounts(targets, 0, 1, 8);
      for (boolean baked : new boolean[] {true, false, true, false}) {
        counter.run(targets, baked);
      }
      counter.assertCounts(targets, 2, 5, 8);
    }
  }

  @OnEveryBackend
  void whatKeepsItsSizeOutlivesAResize(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var counter = new Counter(headless, setup);
      var first = counter.frame.targets(SIZE, SIZE).atlasSize(8, 8).create();
      counter.run(first, true);

      // The old targets' frame is still in flight.
      var resized = counter.frame.targets(5, 7).atlasSize(8, 8).keepFrom(first).create();
      counter.run(resized, true);
      headless.waitIdle();
      first.close();
      counter.run(resized, false);
      counter.assertCounts(resized, 2, 2, 8);

      var finer = counter.frame.targets(5, 7).atlasSize(32, 32).keepFrom(resized).create();
      resized.close();
      counter.run(finer, false);
      counter.assertCounts(finer, 0, 3, 32);
      assertRefused(
          IllegalStateException.class,
          () -> counter.frame.targets(5, 7).atlasSize(8, 8).keepFrom(resized).create(),
          "Cached",
          "closed");
    }
  }

  @OnEveryBackend
  void aFailedResizeLeavesTheOldTargetsWhole(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var counter = new Counter(headless, setup);
      var targets = counter.frame.targets(SIZE, SIZE).atlasSize(8, 8).create();
      counter.run(targets, true);

      assertRefused(
          UnsupportedPassException.class,
          () -> counter.frame.targets(1 << 20, 1).atlasSize(8, 8).keepFrom(targets).create(),
          "Cached.Trail",
          "maxImageDimension2D");
      assertRefused(
          IllegalArgumentException.class,
          () -> counter.frame.targets(0, 0).atlasSize(8, 8).keepFrom(targets).create(),
          "Cached",
          "minimised");
      assertRefused(
          IllegalStateException.class,
          () -> counter.frame.targets(SIZE, SIZE).create(),
          "Cached.Atlas",
          "RUNTIME_SIZE");

      counter.run(targets, false);
      counter.assertCounts(targets, 1, 2, 8);
    }
  }
}
