package dev.passwright.benchmarks.recording;

import dev.passwright.benchmarks.creating.PipelineCreation;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;

/** What can be timed. */
public enum Work {
  RENDER_PASS_PER_FRAME(Clock.THREAD),
  RENDER_PASS_ONCE(Clock.THREAD),
  DYNAMIC_PER_FRAME(Clock.THREAD),
  DYNAMIC_ONCE(Clock.THREAD),
  DRAWS(Clock.THREAD),
  DRAWS_THROUGH_HELPER(Clock.THREAD),
  DIRECT_DRAWS(Clock.THREAD),
  FRAME_PER_FRAME(Clock.THREAD),
  FRAME_ONCE(Clock.THREAD),
  DIRECT_FRAME_PER_FRAME(Clock.THREAD),
  DIRECT_FRAME_ONCE(Clock.THREAD),
  SHADER_CHECK(Clock.THREAD),
  SCENE(Clock.WALL),
  TWO_THREADS(Clock.WALL);

  final Clock clock;

  Work(Clock clock) {
    this.clock = clock;
  }

  Pair prepare(Engine engine) {
    return switch (this) {
      case RENDER_PASS_PER_FRAME -> new EmptyPass(engine, Backend.RENDER_PASS).besidePerFrame();
      case RENDER_PASS_ONCE -> new EmptyPass(engine, Backend.RENDER_PASS).besideOnce();
      case DYNAMIC_PER_FRAME -> new EmptyPass(engine, Backend.DYNAMIC).besidePerFrame();
      case DYNAMIC_ONCE -> new EmptyPass(engine, Backend.DYNAMIC).besideOnce();
      case DRAWS -> new Draws(engine).pair();
      case DIRECT_DRAWS -> new Draws(engine.withDirectCalls()).pair();
      case DRAWS_THROUGH_HELPER -> new HelperDraws(engine).pair();
      case FRAME_PER_FRAME -> new WholeFrame(engine).besidePerFrame();
      case FRAME_ONCE -> new WholeFrame(engine).besideOnce();
      case DIRECT_FRAME_PER_FRAME -> new WholeFrame(engine.withDirectCalls()).besidePerFrame();
      case DIRECT_FRAME_ONCE -> new WholeFrame(engine.withDirectCalls()).besideOnce();
      case SHADER_CHECK -> {
        var pipeline = new PipelineCreation(engine);
        yield new Pair(pipeline::checkShaders, pipeline::createByHand);
      }
      case SCENE -> new Scene(engine).pair();
      case TWO_THREADS -> new TwoThreads(engine, 8).pair();
    };
  }
}
