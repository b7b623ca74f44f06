package dev.passwright.runtime.frame;

/** Something that chooses among images from frame to frame, such as the swapchain's index. */
final class Dial {
  final int size;
  int value;

  Dial(int size) {
    this.size = size;
  }
}
