package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.generating.Texels.SIZE;

import dev.passwright.annotations.Format;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.runtime.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The images that a pass keeps, held against the pixel model.
 *
 * @param values each value that was compared
 * @param undefined how many were not, because the model leaves them undefined
 */
public record Comparison(List<Double> values, int undefined) {
  /** A third of the smallest step that a wrong sample makes in a mean. */
  private static final double TOLERANCE = 0.33;

  /** Fails at the first value that differs. */
  public static Comparison of(Declaration pass, PixelModel model, Function<String, Pixels> images) {
    List<Comparison> planes = new ArrayList<>();
    model.forEachPlane(
        (attachment, aspect, layer) -> {
          if (pass.isKept(attachment, aspect) && !attachment.exit().isEmpty()) {
            String name = attachment.name();
            String what = name + " " + aspect + " layer " + layer;
            Pixels pixels = images.apply(name).layer(layer);
            planes.add(ofPlane(what, pixels, aspect, model.plane(name, aspect, layer)));
          }
        });
    return new Comparison(
        planes.stream().flatMap(it -> it.values.stream()).toList(),
        planes.stream().mapToInt(Comparison::undefined).sum());
  }

  private static Comparison ofPlane(String what, Pixels pixels, Aspect aspect, Plane plane) {
    Format format = Texels.format(pixels.format());
    int channels = aspect == Aspect.COLOR ? Texels.comparedChannels(format) : 1;
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < Plane.PIXELS * channels; i++) {
      int pixel = i / channels;
      int channel = i % channels;
      double expected = plane.resolved(pixel, channel, PixelModel.defaultMode(format, aspect));
      if (!Double.isNaN(expected)) {
        double actual = stored(pixels, aspect, pixel, channel) * Texels.scale(format, aspect);
        if (!(Math.abs(actual - expected) < TOLERANCE)) {
          throw new AssertionError(
              (what + " (" + format + "), pixel " + pixel + ", channel " + channel)
                  + (" is " + actual + ", but the model has " + expected));
        }
        values.add(actual);
      }
    }
    return new Comparison(values, Plane.PIXELS * channels - values.size());
  }

  private static double stored(Pixels pixels, Aspect aspect, int pixel, int channel) {
    int x = pixel % SIZE;
    int y = pixel / SIZE;
    return switch (aspect) {
      case COLOR -> pixels.get(x, y, channel);
      case DEPTH -> pixels.depth(x, y);
      case STENCIL -> pixels.stencil(x, y);
    };
  }
}
