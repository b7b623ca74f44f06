package dev.passwright.runtime;

import dev.passwright.runtime.frame.WorkRow;
import org.jspecify.annotations.Nullable;

/** What a work runs with in one turn and for one choice of images. Arrays go by the work's uses. */
final class Variant {
  final WorkRow work;

  /** The first level of each use, with its layers. */
  final Image[] images;

  /** The view through which shaders see each use, or 0. */
  final long[] views;

  /** The framebuffer and descriptor sets of a render pass. */
  @Nullable Targets targets;

  /** The descriptor set of a compute step, or 0. */
  long set;

  Variant(WorkRow work, Image[] images, long[] views) {
    this.work = work;
    this.images = images;
    this.views = views;
  }
}
