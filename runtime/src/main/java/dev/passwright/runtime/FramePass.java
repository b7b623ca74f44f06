package dev.passwright.runtime;

/** One of the render passes into which a frame's subpasses were cut. */
final class FramePass extends Pass {
  /** The framebuffer and descriptor sets for one turn and one choice of images. */
  static final class PassTargets extends Targets {
    PassTargets(TargetsParts parts) {
      super(parts);
    }
  }

  FramePass(PassParts parts) {
    super(parts);
    while (subpasses.size() < table.subpasses.size()) {
      SubpassHandle<?> unused = addHandle();
    }
  }
}
