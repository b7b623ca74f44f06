package dev.passwright.benchmarks.compiling;

import static dev.passwright.benchmarks.compiling.Project.pathOf;

import dev.passwright.benchmarks.Ratio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Pairs of builds, run in turns. They are not JMH's, as no JVM here lives to warm up. */
public final class Builds {
  private static final String PROCESSOR = "dev.passwright.processor.PasswrightProcessor";
  private static final String HEAP = "-J-Xmx1g";

  /** What one side compiles. */
  record Build(int files, IntFunction<String> source, List<String> options) {
    Project create() throws IOException {
      return new Project(files, source, options);
    }
  }

  private Builds() {}

  /** 100 passes, and 100 AutoValue classes. */
  public static Ratio besideAutoValue(int rounds) {
    return compare(passes(100, Sources::pass), autoValues(100), rounds, false);
  }

  /** 1,000 passes, and 100. */
  public static Ratio manyPasses(int rounds) {
    return compare(
        passes(1000, Sources::pass, HEAP), passes(100, Sources::pass, HEAP), rounds, false);
  }

  /** A pass of 250 subpasses, and one of 25. */
  public static Ratio manySubpasses(int rounds) {
    return compare(chain(250), chain(25), rounds, false);
  }

  /** A declared frame of 30 steps, and the same steps as passes in a list. */
  public static Ratio frameBesideList(int rounds) {
    return compare(frame(30, false), list(30), rounds, false);
  }

  /** A frame of 250 steps, of which half may be skipped, and one of 25. */
  public static Ratio manySteps(int rounds) {
    return compare(frame(250, true), frame(25, true), rounds, false);
  }

  /** The bytes generated for {@link #manySubpasses}. */
  public static Ratio generatedSize() {
    return compare(chain(250, "-proc:only"), chain(25, "-proc:only"), 1, true);
  }

  /** 50,000 lines with our jar on the processor path, and with {@link IdleProcessor}. */
  public static Ratio withoutPasses(int rounds) {
    int files = 50_000 / Sources.PLAIN_LINES;
    return compare(passes(files, Sources::plainClass), idle(files), rounds, false);
  }

  static Build passes(int files, IntFunction<String> source, String... more) {
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(List.of("-cp", library(), "-processorpath", pathOf(PROCESSOR)));
    return new Build(files, source, options);
  }

  static Build chain(int subpasses, String... more) {
    return passes(1, number -> Sources.chain(subpasses), more);
  }

  static Build frame(int steps, boolean skips) {
    return passes(1, number -> FrameSources.frame(steps, skips));
  }

  static Build list(int steps) {
    return passes(steps + 1, number -> FrameSources.listed(steps, number));
  }

  static Build autoValues(int files) {
    String annotations = pathOf("com.google.auto.value.AutoValue");
    String processor = pathOf("com.google.auto.value.processor.AutoValueProcessor");
    return new Build(
        files, Sources::autoValue, List.of("-cp", annotations, "-processorpath", processor));
  }

  static Build idle(int files) {
    String name = IdleProcessor.class.getName();
    return new Build(
        files,
        Sources::plainClass,
        List.of("-cp", library(), "-processorpath", pathOf(name), "-processor", name));
  }

  /** What a user of Passwright has on the class path. */
  private static String library() {
    return pathOf(
        "dev.passwright.annotations.RenderPass",
        "dev.passwright.runtime.Pass",
        "org.lwjgl.Version",
        "org.lwjgl.vulkan.VkDevice",
        "org.lwjgl.util.vma.Vma");
  }

  private static Ratio compare(Build ourBuild, Build baselineBuild, int rounds, boolean size) {
    List<Double> ours = new ArrayList<>();
    List<Double> baseline = new ArrayList<>();
    try (Project first = ourBuild.create();
        Project second = baselineBuild.create()) {
      for (int turn = 0; turn < 2 * rounds; turn++) {
        Project project = Ratio.isOurs(turn) ? first : second;
        double time = project.compile();
        (Ratio.isOurs(turn) ? ours : baseline).add(size ? project.generatedBytes() : time);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while javac ran.", e);
    }
    return new Ratio(ours, baseline);
  }
}
