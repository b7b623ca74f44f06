package dev.passwright.benchmarks.recording;

import java.lang.management.ManagementFactory;

/** What a piece of work is timed by. */
enum Clock {
  /** The processor time of the recording thread, which leaves out whatever else runs. */
  THREAD,
  /** For work that other threads do a part of. */
  WALL;

  long nanoseconds() {
    return this == WALL
        ? System.nanoTime()
        : ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
