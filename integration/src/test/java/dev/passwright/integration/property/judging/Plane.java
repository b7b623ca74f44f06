package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.generating.Texels.SIZE;

import dev.passwright.annotations.ResolveMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One aspect of one layer of an image in the CPU model. NaN stands for undefined. */
public final class Plane {
  public static final int PIXELS = SIZE * SIZE;
  public static final int CHANNELS = 4;

  private final int samples;
  private final double[] values;

  public Plane(int samples) {
    this.samples = samples;
    values = new double[PIXELS * samples * CHANNELS];
    discard();
  }

  public int samples() {
    return samples;
  }

  public double get(int pixel, int sample, int channel) {
    return values[(pixel * samples + sample) * CHANNELS + channel];
  }

  public void set(int pixel, int sample, int channel, double value) {
    values[(pixel * samples + sample) * CHANNELS + channel] = value;
  }

  /** Gives every texel these channels, repeated if there are fewer than four. */
  public void fill(double... channels) {
    Arrays.setAll(values, i -> channels[i % CHANNELS % channels.length]);
  }

  void discard() {
    fill(Double.NaN);
  }

  boolean isDefined() {
    return firstChannel().noneMatch(Double::isNaN);
  }

  /** Whether a shader that rounds the first channel is sure to get what the model does. */
  boolean isWhole() {
    return firstChannel().allMatch(value -> Math.abs(value - Math.rint(value)) < 0.15);
  }

  private DoubleStream firstChannel() {
    return IntStream.range(0, PIXELS * samples).mapToDouble(i -> values[i * CHANNELS]);
  }

  double resolved(int pixel, int channel, ResolveMode mode) {
    DoubleStream all = IntStream.range(0, samples).mapToDouble(s -> get(pixel, s, channel));
    return switch (mode) {
      case AVERAGE -> all.sum() / samples;
      case MIN -> all.min().orElseThrow();
      case MAX -> all.max().orElseThrow();
      default -> get(pixel, 0, channel);
    };
  }

  void resolveFrom(Plane source, ResolveMode mode) {
    Arrays.setAll(values, i -> source.resolved(i / CHANNELS, i % CHANNELS, mode));
  }
}
