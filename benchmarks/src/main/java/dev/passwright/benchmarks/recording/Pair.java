package dev.passwright.benchmarks.recording;

/** One piece of work, done in two ways. */
public record Pair(Runnable ours, Runnable baseline) {}
