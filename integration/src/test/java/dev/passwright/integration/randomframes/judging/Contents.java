package dev.passwright.integration.randomframes.judging;

import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Texel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What was written to the images and buffers of one set of targets. */
public final class Contents {
  /** One level and layer of the current or the previous copy of an image. */
  public record Spot(Picture picture, boolean previous, int mip, int layer) {
    @Override
    public String toString() {
      return (previous ? "previous " : "") + picture + " mip " + mip + " layer " + layer;
    }
  }

  public final Shapes shapes;

  /** The one word of each buffer. */
  public final long[] words;

  private final Map<Spot, Plane> written = new HashMap<>();

  public Contents(Shapes shapes, long[] words) {
    this.shapes = shapes;
    this.words = words.clone();
  }

  /** What a buffer always has at some distance behind its word. */
  public static int fixedWord(int distance) {
    return distance * 0x9E3779B1;
  }

  public Contents copy() {
    Contents copy = new Contents(shapes, words);
    copy.written.putAll(written);
    return copy;
  }

  /** Takes over what an image held in other targets. */
  public void adopt(Contents older, Picture picture) {
    older.written.forEach(
        (spot, plane) -> {
          if (spot.picture().equals(picture)) {
            written.put(spot, plane);
          }
        });
  }

  /** Gives all of an image one value. */
  public void fill(Picture picture, long texel) {
    for (Spot spot : spots(picture.whole(), List.of())) {
      write(spot, new Plane(extent(spot), (x, y) -> texel));
    }
  }

  /** The spots of a part in some turn, layer by layer within each level. */
  public List<Spot> spots(Part part, List<Integer> turns) {
    int mips = part.mip() == Part.ALL ? shapes.levels(part.picture()) : 1;
    List<Spot> spots = new ArrayList<>();
    for (int mip = 0; mip < mips; mip++) {
      for (int layer = 0; layer < part.layers(); layer++) {
        spots.add(
            new Spot(
                part.picture(),
                part.previous(),
                Part.first(part.mip(), turns) + mip,
                Part.first(part.layer(), turns) + layer));
      }
    }
    return spots;
  }

  /** What a reader gets: what was written, or else the stand-in, or else the clear value. */
  public Plane read(Spot spot) {
    Spot origin = origin(spot);
    return written.getOrDefault(origin, cleared(origin)).scaled(extent(spot));
  }

  Plane cleared(Spot spot) {
    Picture picture = spot.picture();
    long texel =
        Plane.texel(
            picture.clear(), picture.texel() == Texel.DEPTH_STENCIL ? picture.clearStencil() : 0);
    return new Plane(extent(spot), (x, y) -> texel);
  }

  Extent extent(Spot spot) {
    return shapes.extent(spot.picture(), spot.mip());
  }

  boolean isWritten(Spot spot) {
    return written.containsKey(spot);
  }

  void write(Spot spot, Plane plane) {
    written.put(spot, plane);
  }

  /** Makes an image unwritten. */
  public void forget(Picture picture) {
    written.keySet().removeIf(spot -> spot.picture().equals(picture));
  }

  /** Makes the current contents the previous ones. */
  void swap(Picture picture) {
    Map<Spot, Plane> before = new HashMap<>(written);
    forget(picture);
    before.forEach(
        (spot, plane) -> {
          if (spot.picture().equals(picture) && !spot.previous()) {
            written.put(new Spot(picture, true, spot.mip(), spot.layer()), plane);
          }
        });
  }

  private Spot origin(Spot spot) {
    Part standIn = spot.picture().orElse();
    if (isWritten(spot) || standIn == null) {
      return spot;
    }
    int mip =
        standIn.mip() == Part.ALL
            ? Math.min(spot.mip(), shapes.levels(standIn.picture()) - 1)
            : standIn.mip();
    return origin(
        new Spot(
            standIn.picture(),
            false,
            mip,
            standIn.layer() == Part.ALL ? spot.layer() : standIn.layer()));
  }
}
