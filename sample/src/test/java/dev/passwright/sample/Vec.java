package dev.passwright.sample;

import java.awt.Color;
import java.util.function.DoubleUnaryOperator;

/** A point, a direction or linear light. It shares no arithmetic with the sample. */
record Vec(double x, double y, double z) {
  static Vec all(double value) {
    return new Vec(value, value, value);
  }

  /** The scenes give their colours with a gamma of 2.2. */
  static Vec paint(int rgb) {
    return new Vec(rgb >> 16, rgb >> 8 & 255, rgb & 255).map(c -> Math.pow(c / 255, 2.2));
  }

  static Vec towards(double bearing, double elevation) {
    double around = Math.toRadians(bearing);
    double up = Math.toRadians(elevation);
    return new Vec(Math.sin(around) * Math.cos(up), Math.sin(up), Math.cos(around) * Math.cos(up));
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  Vec minus(Vec other) {
    return plus(other.times(-1));
  }

  Vec times(double factor) {
    return times(all(factor));
  }

  Vec times(Vec other) {
    return new Vec(x * other.x, y * other.y, z * other.z);
  }

  Vec mix(Vec other, double share) {
    return plus(other.minus(this).times(share));
  }

  double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Vec map(DoubleUnaryOperator f) {
    return new Vec(f.applyAsDouble(x), f.applyAsDouble(y), f.applyAsDouble(z));
  }

  Vec toneMapped() {
    return mix(all((x + y + z) / 3), 0.04).map(c -> 1 / (1 + 0.42 * Math.pow(c, -1.3)));
  }

  /** What an sRGB attachment stores for this light. */
  Color stored() {
    Vec encoded = map(c -> c <= 0.0031308 ? 12.92 * c : 1.055 * Math.pow(c, 1 / 2.4) - 0.055);
    return new Color((float) encoded.x, (float) encoded.y, (float) encoded.z);
  }
}
