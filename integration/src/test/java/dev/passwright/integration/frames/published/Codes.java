package dev.passwright.integration.frames.published;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The numbers that the shaders of {@link Steps} work out, on the CPU. A step mixes all that it
 * reads into one number below 31, and adds that to each image in 64ths, which every format here
 * holds.
 *
 * @param salt what tells frames and turns apart
 */
record Codes(int salt) {
  /** What a cleared depth reads as. */
  static final int CLEAR_DEPTH = 64;

  /** What a subpass adds to its colours if it finds its depth cleared. */
  static final int UNCOVERED = 1;

  /** The depth of the frame's first draw with colour and depth. Each later one is 1 nearer. */
  static final int NEAREST = 30;

  /** In a turn of one repeat, or in a layer of a layered draw. */
  Codes turn(int turn) {
    return turn(turn, turn);
  }

  Codes turn(int outer, int inner) {
    return new Codes(salt + 7 * outer + 5 * inner);
  }

  /** What goes to an image, slice or buffer. Inputs are in the order of their bindings. */
  int of(String output, int... inputs) {
    int sum = IntStream.range(0, inputs.length).map(i -> (i + 2) * inputs[i]).sum();
    return (hash(output) + salt + sum) % 31;
  }

  /** What a subpass without colour draws to its depth. */
  int depth(int... inputs) {
    return 32 + of("", inputs);
  }

  /** What a texture reads as, given its cells layer by layer within each level. */
  static int cells(int count, IntUnaryOperator cell) {
    return IntStream.range(0, count).map(i -> (i % 30 + 1) * cell.applyAsInt(i)).sum();
  }

  static int hash(String name) {
    return name.chars().sum();
  }
}
