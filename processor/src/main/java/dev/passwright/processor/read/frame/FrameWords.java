package dev.passwright.processor.read.frame;

import dev.passwright.processor.read.Vocabulary;
import java.util.List;

/** The names of the annotations that only a declared frame has. */
public final class FrameWords {
  static final String IMAGE = Vocabulary.FRAME_IMAGE;
  static final String SLICE = Vocabulary.SLICE;
  static final String BUFFER = Vocabulary.PREFIX + "DeviceBuffer";
  static final String COMPUTE = Vocabulary.PREFIX + "Compute";
  static final String TRANSFER = Vocabulary.TRANSFER;
  static final String REPEAT = Vocabulary.PREFIX + "Repeat";
  static final String SKIPPABLE = Vocabulary.PREFIX + "Skippable";

  /** All of them. */
  public static final List<String> ALL =
      List.of(IMAGE, SLICE, BUFFER, COMPUTE, TRANSFER, REPEAT, SKIPPABLE);

  private FrameWords() {}
}
