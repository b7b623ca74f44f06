package dev.passwright.benchmarks.recording;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells when the JIT compiler has caught up. */
final class Jit {
  /** The watching itself makes a small method hot now and then. */
  private static final long QUIET_MILLISECONDS = 10;

  private long compiled = Long.MIN_VALUE / 2;

  /** Whether next to nothing was compiled since the last call, and nothing is under way. */
  boolean isQuiet() {
    long before = compiled;
    compiled = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    // That time grows only when a method is finished, and a large one can take seconds.
    return compiled - before < QUIET_MILLISECONDS
        && queue().lines().noneMatch(line -> line.matches(".*(passwright|lwjgl).*"));
  }

  private static String queue() {
    try {
      return (String)
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerQueue",
                  null,
                  null);
    } catch (JMException e) {
      throw new IllegalStateException("This JVM does not show its compile queue. Use HotSpot.", e);
    }
  }
}
