package dev.passwright.integration.randomframes;

import dev.passwright.integration.randomframes.generating.Node;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Size;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Kind;
import dev.passwright.integration.randomframes.generating.Step.Way;
import dev.passwright.integration.randomframes.generating.Texel;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Short ways to write a frame by hand, where the generator would make one up. */
final class Sketches {
  private Sketches() {}

  /** The seed decides its paths, sizes and devices. Its images are those that the steps name. */
  static Sketch frame(long seed, Step... steps) {
    List<Picture> pictures =
        Stream.of(steps)
            .flatMap(step -> step.uses().stream())
            .map(use -> use.part().picture())
            .distinct()
            .toList();
    boolean buffer = Stream.of(steps).anyMatch(step -> !step.buffers().isEmpty());
    return new Sketch(seed, pictures, buffer ? List.of(false) : List.of(), List.of(steps));
  }

  static Part image(int number, Texel texel) {
    return image(number, texel, 1, null);
  }

  static Part image(int number, Texel texel, int samples, @Nullable Part orElse) {
    return image(number, texel, samples, Size.scaled(1), orElse);
  }

  private static Part image(
      int number, Texel texel, int samples, Size size, @Nullable Part orElse) {
    return new Picture(
            "I" + number,
            texel,
            samples,
            size,
            1,
            1,
            false,
            Picture.Life.INNER,
            Picture.Previous.NONE,
            orElse,
            10 + number,
            0)
        .whole();
  }

  /** An image of half the window's size. */
  static Part halved(int number, Part orElse) {
    return image(number, orElse.texel(), 1, Size.scaled(0.5), orElse);
  }

  /** The same image with another life, and other numbers of levels and layers. */
  static Picture changed(Part image, Picture.Life life, int mips, int layers) {
    Picture it = image.picture();
    return new Picture(
        it.name(),
        it.texel(),
        it.samples(),
        it.size(),
        mips,
        layers,
        it.cube(),
        life,
        it.previous(),
        it.orElse(),
        it.clear(),
        it.clearStencil());
  }

  static Step skippable(Step step) {
    return new Step(
        step.name(),
        new Node.Control(true, Node.Control.ONCE, false),
        step.kind(),
        step.uses(),
        step.buffers(),
        step.tests(),
        step.views(),
        step.secondary(),
        step.crop());
  }

  static Step step(String name, Kind kind, Step.Use... uses) {
    return new Step(
        name, Node.Control.PLAIN, kind, List.of(uses), List.of(), Step.Tests.NONE, 0, false, false);
  }

  /** A compute step that uses nothing but the frame's one buffer. */
  static Step onBuffer(String name, Way way) {
    return new Step(
        name,
        Node.Control.PLAIN,
        Kind.COMPUTE,
        List.of(),
        List.of(new Step.BufferUse(0, way, false)),
        Step.Tests.NONE,
        0,
        false,
        false);
  }

  static Step.Use use(Way way, Part part) {
    return new Step.Use(part, way);
  }
}
