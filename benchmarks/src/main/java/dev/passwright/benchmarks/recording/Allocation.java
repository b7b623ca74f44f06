package dev.passwright.benchmarks.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import dev.passwright.benchmarks.Jdk;
import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Counts the heap that recording allocates. */
public final class Allocation {
  /** Enough for method handles, on which LWJGL builds from JDK 25, to stop generating classes. */
  private static final int WARM_UP_FRAMES = 300;

  private static final int BATCHES = 5;
  private static final int FRAMES = 200;

  private Allocation() {}

  /** The bytes that each frame of {@link EveryCommand} allocates, rounded up. */
  public static long perFrame(Backend backend, boolean direct) {
    try (Device device = Driver.EMPTY.open();
        Engine engine = device.engine()) {
      return perFrame(new EveryCommand(direct ? engine.withDirectCalls() : engine, backend));
    }
  }

  /** The same for {@link WholeFrame}, whose switches change from frame to frame. */
  public static long perDeclaredFrame(Backend backend, boolean direct) {
    try (Device device = Driver.EMPTY.open();
        Engine engine = device.engine()) {
      return perFrame(
          new WholeFrame(direct ? engine.withDirectCalls() : engine, backend)::switching);
    }
  }

  /** {@link #perDeclaredFrame} through LWJGL, on the back end where it is more, in a new JVM. */
  public static long perDeclaredFrame(Jdk jdk) {
    List<String> command = new ArrayList<>(List.of(jdk.java()));
    command.addAll(jdk.flags());
    command.addAll(
        List.of(
            "-XX:-DoEscapeAnalysis",
            "-cp",
            System.getProperty("java.class.path"),
            Allocation.class.getName()));
    try {
      Process java = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
      String output = new String(java.getInputStream().readAllBytes(), UTF_8).strip();
      if (java.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(jdk.java() + " could not record the frame. " + output);
      }
      return Long.parseLong(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For {@link #perDeclaredFrame(Jdk)}. */
  public static void main(String[] arguments) {
    System.out.println(
        Math.max(
            perDeclaredFrame(Backend.RENDER_PASS, false),
            perDeclaredFrame(Backend.DYNAMIC, false)));
  }

  static long perFrame(Runnable frame) {
    var vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (Boolean.parseBoolean(vm.getVMOption("DoEscapeAnalysis").getValue())) {
      throw new IllegalStateException("Start the JVM with -XX:-DoEscapeAnalysis.");
    }
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    allocated(thread, frame, WARM_UP_FRAMES);
    // The JVM allocates a little on this thread when it compiles a method, but not in every batch.
    long least = Long.MAX_VALUE;
    for (int batch = 0; batch < BATCHES; batch++) {
      least = Math.min(least, allocated(thread, frame, FRAMES));
    }
    return (least + FRAMES - 1) / FRAMES;
  }

  private static long allocated(ThreadMXBean thread, Runnable frame, int frames) {
    long before = thread.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < frames; i++) {
      frame.run();
    }
    return thread.getCurrentThreadAllocatedBytes() - before;
  }
}
