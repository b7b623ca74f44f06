package dev.passwright.benchmarks.recording;

/** One piece of work, done in two ways. */
record Pair(Runnable ours, Runnable baseline) {}
