package dev.passwright.benchmarks.recording;

import dev.passwright.benchmarks.Ratio;
import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the two sides of a pair in one JVM, changing sides from one short iteration to the next, so
 * that a machine which speeds up or slows down does so for both.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup methods.
public class Turns {
  /** A multiple of four, so that the measured turns start as the first did. */
  private static final int WARM_UP_TURNS = 28;

  private static final TimeValue TURN = TimeValue.milliseconds(50);

  @Param Work work;
  @Param Driver driver;

  private Device device;
  private Engine engine;
  private Pair pair;
  private Runnable side;
  private int turn;

  /** Takes {@code rounds} turns of each side in each of {@code jvms} new JVMs. */
  public static Ratio measure(Work work, Driver driver, int jvms, int rounds) {
    Options options =
        new OptionsBuilder()
            .include(Turns.class.getName())
            .param("work", work.name())
            .param("driver", driver.name())
            .forks(jvms)
            .jvmArgs(
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(argument -> !argument.equals("-XX:-DoEscapeAnalysis"))
                    .toArray(String[]::new))
            .warmupIterations(WARM_UP_TURNS)
            .warmupTime(TURN)
            .measurementIterations(2 * rounds)
            .measurementTime(TURN)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    List<Double> ours = new ArrayList<>();
    List<Double> baseline = new ArrayList<>();
    try {
      for (BenchmarkResult jvm : new Runner(options).runSingle().getBenchmarkResults()) {
        int turn = 0;
        for (IterationResult result : jvm.getIterationResults()) {
          (Ratio.isOurs(turn++) ? ours : baseline).add(result.getPrimaryResult().getScore());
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
  }

  /** For JMH. */
  @Setup(Level.Iteration)
  public void changeSides() {
    side = Ratio.isOurs(turn++) ? pair.ours() : pair.baseline();
  }

  /** For JMH. Each side is compiled by itself, so neither uses up the other's room to inline. */
  @Benchmark
  public void run() {
    side.run();
  }

  /** For JMH. */
  @TearDown(Level.Trial)
  public void close() {
    engine.close();
    device.close();
  }
}
