package dev.passwright.integration.randomframes.generating;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Use;
import dev.passwright.integration.randomframes.generating.Picture.Life;
import dev.passwright.integration.randomframes.generating.Picture.Previous;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The images of a frame that is being made up, and random parts of them. */
final class Pictures {
  private static final int TRIES = 40;

  final List<Picture> all = new ArrayList<>();

  /** What the steps so far write, in order. */
  final List<Part> written = new ArrayList<>();

  private final Dice dice;

  /** A frame with few formats and sizes has more images that fit each other. */
  private final List<Texel> texels;

  private final int oddness;
  private final int samples;

  Pictures(Dice dice) {
    this.dice = dice;
    Texel color = dice.among(List.of(Texel.UINT, Texel.BYTES));
    Texel depth = dice.among(List.of(Texel.DEPTH, Texel.DEPTH_STENCIL));
    texels =
        List.of(
            color, color, color, depth, depth, dice.among(List.of(Texel.values())), Texel.HALVES);
    oddness = dice.among(List.of(10, 30, 60));
    samples = dice.among(List.of(1, 1, 4, Attachment.RUNTIME_SAMPLES));
  }

  /** A part to write, of an image that there is or of a new one, which may resemble another. */
  Optional<Part> target(int depth, @Nullable Part like, Predicate<Part> fits) {
    boolean reuse = !all.isEmpty() && dice.percent(55);
    for (int i = 0; i < 2 * TRIES; i++) {
      Picture picture = reuse && i < TRIES ? dice.among(all) : invent(like);
      Part part = reuse && i < 3 && !written.isEmpty() ? recent() : part(picture, depth, false);
      if (exists(part, depth) && fits.test(part)) {
        if (!all.contains(part.picture())) {
          all.add(picture);
        }
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** A part that something may have written, often of an image that the step itself writes. */
  Optional<Part> source(int depth, List<Part> own, Predicate<Part> fits) {
    for (int i = 0; i < TRIES && !all.isEmpty(); i++) {
      Picture picture = !own.isEmpty() && i < 3 ? dice.among(own).picture() : dice.among(all);
      boolean previous = picture.previous() != Previous.NONE && dice.percent(60);
      Part part =
          i >= 3 && !written.isEmpty() && dice.percent(25)
              ? recent()
              : part(picture, depth, previous);
      if (exists(part, depth) && isReadable(part, own) && fits.test(part)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  boolean isReadable(Part part, List<Part> own) {
    Picture picture = part.picture();
    Part current = new Part(picture, part.mip(), part.layer(), false);
    Part standIn = picture.orElse();
    return picture.life().before() != null
        || picture.life().kept()
        || (part.previous()
            && (picture.previous() == Previous.FRAME || own.stream().anyMatch(current::mayOverlap)))
        || written.stream().anyMatch(current::mayOverlap)
        || (standIn != null && isReadable(standIn, List.of()));
  }

  private Part recent() {
    return written.get(Math.max(0, written.size() - dice.between(1, 4)));
  }

  private static boolean exists(Part part, int depth) {
    return Math.max(Part.base(part.mip()), Part.base(part.layer())) / Slice.TURN <= depth
        && (depth > 0 || !part.previous() || part.picture().previous() == Previous.FRAME);
  }

  private Part part(Picture picture, int depth, boolean previous) {
    return new Part(
        picture, index(picture.mostMips(), depth), index(picture.layers(), depth), previous);
  }

  private int index(int count, int depth) {
    if (count > 1 && depth > 0 && dice.percent(70)) {
      return (depth == 2 && dice.percent(40) ? Slice.OUTER_TURN : Slice.TURN)
          + dice.among(List.of(-1, 0, 0, 0, 1));
    }
    return count == 1 || dice.percent(40)
        ? Part.ALL
        : Math.min(count - 1, dice.among(List.of(0, 0, 1, 2)));
  }

  private Picture invent(@Nullable Part like) {
    boolean alike = like != null && dice.percent(80);
    Texel texel = alike && dice.percent(40) ? like.texel() : dice.among(texels);
    int count =
        alike && dice.percent(50) ? like.picture().samples() : dice.percent(30) ? samples : 1;
    boolean cube = texel == Texel.UINT && count == 1 && !alike && dice.percent(oddness / 5);
    Size size = cube ? Size.fixed(4, 4) : !alike ? size() : like.picture().size();
    int mips = count == 1 && dice.percent(oddness) ? dice.among(List.of(2, 3, 3, -1)) : 1;
    if (size.isFixed()) {
      mips = Math.min(mips, Picture.levels(size.width(), size.height()));
    }
    int layers =
        cube
            ? 6
            : alike && dice.percent(70)
                ? like.layers()
                : dice.percent(oddness / 2) ? dice.between(2, 3) : 1;
    Life life = life(texel, count == 1 && mips == 1 && layers == 1 && size.equals(Size.scaled(1)));
    Previous previous =
        life.given() || !dice.percent(35)
            ? Previous.NONE
            : life.kept() || dice.percent(50) ? Previous.TURN : Previous.FRAME;
    Picture plain =
        new Picture(
            "I" + all.size(),
            texel,
            count,
            size,
            mips,
            layers,
            cube,
            life,
            previous,
            null,
            texel.random(dice.random),
            dice.between(0, 255));
    return life.before() == null && !all.isEmpty() && dice.percent(50) ? withStandIn(plain) : plain;
  }

  private Picture withStandIn(Picture it) {
    for (int i = 0; i < 5; i++) {
      Part standIn = part(dice.among(all), 0, false);
      if (standIn.picture().samples() == it.samples() && Steps.canTransfer(standIn, it.whole())) {
        return new Picture(
            it.name(),
            it.texel(),
            it.samples(),
            it.size(),
            it.mips(),
            it.layers(),
            it.cube(),
            it.life(),
            it.previous(),
            standIn,
            it.clear(),
            it.clearStencil());
      }
    }
    return it;
  }

  private Size size() {
    if (!dice.percent(oddness)) {
      return Size.scaled(1);
    }
    return dice.among(
        List.of(
            Size.scaled(0.5),
            Size.scaled(0.5),
            Size.scaled(0.75),
            Size.scaled(2),
            Size.fixed(4, 4),
            Size.fixed(5, 2),
            Size.RUNTIME));
  }

  private Life life(Texel texel, boolean likeAWindow) {
    if (likeAWindow
        && texel == Texel.BYTES
        && dice.percent(25)
        && all.stream().noneMatch(it -> it.life().after() == Use.PRESENT)) {
      return new Life(null, Use.PRESENT, false);
    }
    List<Use> uses =
        new ArrayList<>(
            List.of(
                Use.SAMPLED,
                Use.SAMPLED_VERTEX,
                Use.SAMPLED_COMPUTE,
                Use.TRANSFER_SOURCE,
                Use.TRANSFER_DESTINATION,
                Use.ATTACHMENT));
    if (likeAWindow && texel.isColor()) {
      uses.add(Use.STORAGE);
    }
    Use before = dice.percent(12) ? dice.among(uses) : null;
    return new Life(
        before,
        dice.percent(before == null ? 20 : 50) ? dice.among(uses) : null,
        before == null && dice.percent(15));
  }
}
