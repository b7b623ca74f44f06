package dev.passwright.integration.randomframes.judging;

import static java.util.Objects.requireNonNull;

import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Size;
import dev.passwright.integration.randomframes.generating.Sketch;
import java.util.HashMap;
import java.util.Map;

/** The size and the levels of each image, for one size of the window. */
public final class Shapes {
  public final Extent window;

  /** What every image of {@code RUNTIME_SIZE} is told. */
  public final Extent runtimeSize;

  private final Map<Picture, Extent> extents = new HashMap<>();

  public Shapes(Sketch sketch, Extent window, Extent runtimeSize) {
    this.window = window;
    this.runtimeSize = runtimeSize;
    sketch.pictures().forEach(picture -> extents.put(picture, declared(picture.size())));
    for (Part part : sketch.parts()) {
      Extent extent = extent(part.picture(), 0);
      if (Part.base(part.mip()) == 0
          && Picture.levels(extent.width(), extent.height()) <= part.mip()) {
        extents.put(part.picture(), new Extent(1 << part.mip(), extent.height()));
      }
    }
  }

  public Extent extent(Picture picture, int level) {
    return requireNonNull(extents.get(picture)).atLevel(level);
  }

  public int levels(Picture picture) {
    Extent extent = extent(picture, 0);
    return Math.min(picture.mostMips(), Picture.levels(extent.width(), extent.height()));
  }

  private Extent declared(Size size) {
    if (size.scale() > 0) {
      return new Extent(
              (int) (window.width() * size.scale()), (int) (window.height() * size.scale()))
          .atLevel(0);
    }
    return size.isFixed() ? new Extent(size.width(), size.height()) : runtimeSize;
  }
}
