package dev.passwright.benchmarks.recording;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;

/** What can be timed. */
public enum Work {
  RENDER_PASS_PER_FRAME,
  RENDER_PASS_ONCE,
  DYNAMIC_PER_FRAME,
  DYNAMIC_ONCE,
  DRAWS,
  DRAWS_THROUGH_HELPER,
  SCENE,
  TWO_THREADS;

  Pair prepare(Engine engine) {
    return switch (this) {
      case RENDER_PASS_PER_FRAME -> new EmptyPass(engine, Backend.RENDER_PASS).besidePerFrame();
      case RENDER_PASS_ONCE -> new EmptyPass(engine, Backend.RENDER_PASS).besideOnce();
      case DYNAMIC_PER_FRAME -> new EmptyPass(engine, Backend.DYNAMIC).besidePerFrame();
      case DYNAMIC_ONCE -> new EmptyPass(engine, Backend.DYNAMIC).besideOnce();
      case DRAWS -> new Draws(engine).pair();
      case DRAWS_THROUGH_HELPER -> new HelperDraws(engine).pair();
      case SCENE -> new Scene(engine).pair();
      case TWO_THREADS -> new TwoThreads(engine, 8).pair();
    };
  }
}
