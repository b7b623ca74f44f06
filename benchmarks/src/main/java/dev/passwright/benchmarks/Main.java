package dev.passwright.benchmarks;

import static dev.passwright.benchmarks.device.Driver.EMPTY;
import static dev.passwright.benchmarks.device.Driver.LAVAPIPE;

import dev.passwright.benchmarks.compiling.Builds;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.lake.Lakes;
import dev.passwright.benchmarks.recording.Allocation;
import dev.passwright.benchmarks.recording.Turns;
import dev.passwright.benchmarks.recording.Work;
import dev.passwright.runtime.Backend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures each target and prints its line. */
@Command(
    name = "bin/bench",
    description = "Prints each ratio beside its target. A missed target is not an error.")
public final class Main implements Callable<Integer> {
  @Option(names = "--quick", description = "Take fewer rounds, in one JVM for each line.")
  boolean quick;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Measure only the lines that contain this text, such as javac.")
  String only = "";

  @Option(names = "--markdown", description = "Print the table of docs/performance.md.")
  boolean markdown;

  @Option(
      names = "--older-jdk",
      paramLabel = "HOME",
      description = "Add lines for the draws and the frame on this JDK too.")
  @Nullable Path olderJdk;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** See {@code bin/bench --help}. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }

  @Override
  public Integer call() {
    List<Target> all = new ArrayList<>(targets());
    if (olderJdk != null) {
      try {
        all.addAll(on(Jdk.at(olderJdk)));
      } catch (IllegalArgumentException e) {
        System.err.println(e.getMessage() + " Give --older-jdk the home of a JDK.");
        return CommandLine.ExitCode.USAGE;
      }
    }
    String wanted = only.toLowerCase(Locale.ROOT);
    List<Target> chosen =
        all.stream().filter(t -> t.name().toLowerCase(Locale.ROOT).contains(wanted)).toList();
    if (chosen.isEmpty()) {
      System.err.println("No line contains \"" + only + "\". Give --only a part of one of these:");
      all.forEach(target -> System.err.println("  " + target.name()));
      return CommandLine.ExitCode.USAGE;
    }
    System.err.println(
        "JDK "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    if (markdown) {
      System.out.println(Target.MARKDOWN_HEADER);
    } else {
      System.err.println(Target.HEADER);
    }
    for (Target target : chosen) {
      Target.Outcome outcome = target.measure().get();
      System.out.println(markdown ? target.markdown(outcome) : target.line(outcome));
    }
    return CommandLine.ExitCode.OK;
  }

  private List<Target> targets() {
    return List.of(
        Target.time(
            "begin, next, end; render pass / structs filled per frame",
            0.70,
            jmh(Work.RENDER_PASS_PER_FRAME, EMPTY)),
        Target.time(
            "begin, next, end; dynamic / structs filled per frame",
            0.70,
            jmh(Work.DYNAMIC_PER_FRAME, EMPTY)),
        Target.time(
            "begin, next, end; render pass / structs filled once",
            1.10,
            jmh(Work.RENDER_PASS_ONCE, EMPTY)),
        Target.time(
            "begin, next, end; dynamic / structs filled once", 1.10, jmh(Work.DYNAMIC_ONCE, EMPTY)),
        Target.time(
                "10,000 draws, direct calls; empty driver / LWJGL",
                0.60,
                jmh(Work.DIRECT_DRAWS, EMPTY))
            .withDirectCalls(),
        Target.time(
                "10,000 draws, direct calls; lavapipe / LWJGL",
                0.95,
                jmh(Work.DIRECT_DRAWS, LAVAPIPE))
            .withDirectCalls(),
        Target.time("10,000 draws; empty driver / LWJGL", 1.05, jmh(Work.DRAWS, EMPTY)),
        Target.time("10,000 draws; lavapipe / LWJGL", 1.05, jmh(Work.DRAWS, LAVAPIPE)),
        Target.time(
            "10,000 draws through a helper; empty driver / LWJGL",
            1.05,
            jmh(Work.DRAWS_THROUGH_HELPER, EMPTY)),
        Target.time(
            "10,000 draws through a helper; lavapipe / LWJGL",
            1.05,
            jmh(Work.DRAWS_THROUGH_HELPER, LAVAPIPE)),
        Target.time(
                "25 steps, direct calls / structs filled per frame",
                0.50,
                jmh(Work.DIRECT_FRAME_PER_FRAME, EMPTY))
            .withDirectCalls(),
        Target.time(
                "25 steps, direct calls / structs filled once",
                1.10,
                jmh(Work.DIRECT_FRAME_ONCE, EMPTY))
            .withDirectCalls(),
        Target.time("25 steps / structs filled per frame", 0.50, jmh(Work.FRAME_PER_FRAME, EMPTY)),
        Target.time("25 steps / structs filled once", 1.10, jmh(Work.FRAME_ONCE, EMPTY)),
        Target.noBytes(
                "heap allocated while recording, direct calls; 25 steps",
                () -> Allocation.perDeclaredFrame(Backend.DYNAMIC, true))
            .withDirectCalls(),
        Target.noBytes(
                "heap allocated while recording, direct calls; render pass",
                () -> Allocation.perFrame(Backend.RENDER_PASS, true))
            .withDirectCalls(),
        Target.noBytes(
                "heap allocated while recording, direct calls; dynamic",
                () -> Allocation.perFrame(Backend.DYNAMIC, true))
            .withDirectCalls(),
        Target.noBytes(
            "heap allocated while recording; render pass",
            () -> Allocation.perFrame(Backend.RENDER_PASS, false)),
        Target.noBytes(
            "heap allocated while recording; dynamic",
            () -> Allocation.perFrame(Backend.DYNAMIC, false)),
        Target.time(
            "reading and checking shaders / creating their pipeline on lavapipe",
            0.05,
            jmh(Work.SHADER_CHECK, LAVAPIPE)),
        Target.time(
            "deferred scene, recorded and rendered; lavapipe / by hand",
            1.02,
            jmh(Work.SCENE, LAVAPIPE)),
        Target.time(
            "lake, recorded and rendered; lavapipe / by hand",
            1.02,
            () -> Lakes.besideByHand(quick ? 20 : 80)),
        Target.size(
            "lake at 1920x1080; image memory / the most that is live at once",
            1.10,
            Lakes::memoryBesidePeak),
        Target.size(
            "lake at 1920x1080; image memory / every image on its own",
            1,
            Lakes::memoryBesideUnshared),
        Target.count(
            "lake; most barrier commands between two steps", 1, Lakes::barriersBetweenSteps),
        Target.throughput(
            "secondary buffers; empty driver; two threads / one",
            1.7,
            jmh(Work.TWO_THREADS, EMPTY)),
        Target.throughput(
            "secondary buffers; lavapipe; two threads / one", 1.7, jmh(Work.TWO_THREADS, LAVAPIPE)),
        Target.time(
            "javac; 100 passes / 100 AutoValue classes",
            1,
            () -> Builds.besideAutoValue(quick ? 1 : 7)),
        Target.time(
            "javac; 1,000 passes in a 1 GB heap / 100", 10, () -> Builds.manyPasses(quick ? 1 : 3)),
        Target.time("javac; 250 subpasses / 25", 10, () -> Builds.manySubpasses(quick ? 1 : 5)),
        Target.time(
            "javac; a frame of 30 steps / the same as passes in a list",
            0.5,
            () -> Builds.frameBesideList(quick ? 1 : 3)),
        Target.time(
            "javac; a frame of 250 steps, half skippable / 25",
            10,
            () -> Builds.manySteps(quick ? 1 : 2)),
        Target.size("javac; source generated for 250 subpasses / 25", 10, Builds::generatedSize),
        Target.time(
            "javac; 50,000 lines with no pass / an idle processor",
            1.03,
            () -> Builds.withoutPasses(quick ? 3 : 20)));
  }

  private List<Target> on(Jdk jdk) {
    String name = "JDK " + jdk.feature() + ": ";
    return List.of(
        Target.time(name + "10,000 draws; empty driver / LWJGL", 1.05, jmh(Work.DRAWS, EMPTY, jdk)),
        Target.time(
            name + "25 steps / structs filled per frame",
            0.50,
            jmh(Work.FRAME_PER_FRAME, EMPTY, jdk)),
        Target.time(
            name + "25 steps / structs filled once", 1.10, jmh(Work.FRAME_ONCE, EMPTY, jdk)),
        Target.noBytes(
            name + "heap allocated while recording; 25 steps",
            () -> Allocation.perDeclaredFrame(jdk)));
  }

  private Supplier<Ratio> jmh(Work work, Driver driver) {
    return jmh(work, driver, Jdk.current());
  }

  /** JVMs differ in the code that they compile, which shows where the driver takes no time. */
  private Supplier<Ratio> jmh(Work work, Driver driver, Jdk jdk) {
    int jvms = quick || driver != EMPTY ? 1 : 3;
    return () -> Turns.measure(work, driver, jdk, jvms, quick ? 40 : 120 / jvms);
  }
}
