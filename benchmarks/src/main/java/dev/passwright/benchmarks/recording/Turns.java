package dev.passwright.benchmarks.recording;

import static java.util.Objects.requireNonNull;

import dev.passwright.benchmarks.Jdk;
import dev.passwright.benchmarks.Ratio;
import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the two sides of a pair in one JVM, changing sides from one short turn to the next, so that
 * a machine which speeds up or slows down does so for both.
 *
 * <p>The warm-up lasts until the JIT compiler is idle, not for a fixed time. The sides share its
 * queue, so a baseline that is slow to compile would leave our side in its profiling form, which is
 * several times slower.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup methods.
public class Turns {
  private static final long TURN_NANOSECONDS = 4_000_000;

  /** How long both sides have to run without anything being compiled. */
  private static final long QUIET_NANOSECONDS = 300_000_000;

  /** After so many such spans, what is left to compile runs too rarely to matter. */
  private static final int MOST_SPANS = 30;

  /** The result of a turn, for JMH. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cost {
    public double nanoseconds;
  }

  @Param Work work;
  @Param Driver driver;

  private Device device;
  private Engine engine;
  private Pair pair;

  /** How often a turn runs each side, so that both turns are about equally long. */
  private int ourCalls = 1;

  private int baselineCalls = 1;
  private int turn;

  /** Takes {@code rounds} turns of each side in each of {@code jvms} new JVMs of a JDK. */
  public static Ratio measure(Work work, Driver driver, Jdk jdk, int jvms, int rounds) {
    Options options =
        new OptionsBuilder()
            .include(Turns.class.getName())
            .param("work", work.name())
            .param("driver", driver.name())
            .forks(jvms)
            .jvm(jdk.java())
            .jvmArgs(jdk.flags().toArray(String[]::new))
            .warmupIterations(0)
            .measurementIterations(2 * rounds)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    List<Double> ours = new ArrayList<>();
    List<Double> baseline = new ArrayList<>();
    try {
      for (BenchmarkResult jvm : new Runner(options).runSingle().getBenchmarkResults()) {
        int turn = 0;
        for (IterationResult result : jvm.getIterationResults()) {
          (Ratio.isOurs(turn++) ? ours : baseline)
              .add(requireNonNull(result.getSecondaryResults().get("nanoseconds")).getScore());
        }
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH could not run " + work + ".", e);
    }
    return new Ratio(ours, baseline);
  }

  /** For JMH. */
  @Setup(Level.Trial)
  public void open() {
    device = driver.open();
    engine = device.engine();
    pair = work.prepare(engine);
    Jit jit = new Jit();
    for (int span = 0; span < MOST_SPANS && !jit.isQuiet(); span++) {
      long end = work.clock.nanoseconds() + QUIET_NANOSECONDS;
      while (work.clock.nanoseconds() < end) {
        ourCalls = callsInATurn(time(pair.ours(), ourCalls));
        baselineCalls = callsInATurn(time(pair.baseline(), baselineCalls));
      }
    }
  }

  /** For JMH. */
  @Benchmark
  public void takeTurn(Cost cost) {
    cost.nanoseconds =
        Ratio.isOurs(turn++) ? time(pair.ours(), ourCalls) : time(pair.baseline(), baselineCalls);
  }

  /** For JMH. */
  @TearDown(Level.Trial)
  public void close() {
    engine.close();
    device.close();
  }

  private static int callsInATurn(double nanoseconds) {
    return (int) Math.ceil(TURN_NANOSECONDS / Math.max(1, nanoseconds));
  }

  private double time(Runnable side, int calls) {
    long start = work.clock.nanoseconds();
    repeat(side, calls);
    return (double) (work.clock.nanoseconds() - start) / calls;
  }

  /** Each side is compiled by itself, so neither uses up the other's room to inline. */
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  static void repeat(Runnable side, int calls) {
    for (int i = 0; i < calls; i++) {
      side.run();
    }
  }
}
