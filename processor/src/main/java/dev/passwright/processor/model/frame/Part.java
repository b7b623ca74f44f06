package dev.passwright.processor.model.frame;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.TypeRef;
import java.util.List;

/**
 * What a step names: a whole image or a slice.
 *
 * @param attachment the image as a pass sees it, under this part's own name
 */
public record Part(
    Attachment attachment,
    FrameImage image,
    Index mip,
    Index layer,
    Side side,
    boolean compare,
    boolean stencil) {
  /** Which of two images that are swapped. */
  public enum Side {
    CURRENT,
    PREVIOUS_FRAME,
    PREVIOUS_TURN
  }

  /** All of an image. */
  public static Part whole(FrameImage image) {
    return new Part(image.attachment(), image, Index.ALL, Index.ALL, Side.CURRENT, false, false);
  }

  /** The declared type. */
  public TypeRef type() {
    return attachment.type();
  }

  /** The declared simple name. */
  public String name() {
    return attachment.name();
  }

  /** Whether it was declared as a slice. */
  public boolean isSlice() {
    return !type().equals(image.type());
  }

  /** The most levels that it has. */
  public int mips() {
    return mip.count(image.mostMips());
  }

  /** Its number of layers. */
  public int layers() {
    return layer.count(image.layers());
  }

  /** Whether shaders see its layers, or its cubes, as an array whatever their number. */
  public boolean staysArray() {
    return image.array() && layer.equals(Index.ALL);
  }

  /** The aspect that shaders sample. */
  public Aspect sampledAspect() {
    return stencil ? Aspect.STENCIL : attachment.mainAspect();
  }

  /** Whether there can be a turn in which the two share a level and layer. */
  public boolean overlaps(Part other) {
    return image.equals(other.image)
        && side == other.side
        && mip.mayMeet(other.mip)
        && layer.mayMeet(other.layer);
  }

  /** Whether the two have one size in every window, as far as the declaration can tell. */
  public boolean sameSize(Part other) {
    boolean sameTurn = !(mip.turns() || other.mip.turns()) || mip.kind() == other.mip.kind();
    if (image.equals(other.image) || image.runtimeSize() || other.image.runtimeSize()) {
      return image.equals(other.image) && sameTurn && mip.offset() == other.mip.offset();
    }
    return sameTurn && extent().equals(other.extent());
  }

  /**
   * Whether the two are known to differ in size. With a run-time size, only the targets can tell.
   */
  public boolean differsInSize(Part other) {
    boolean unknown =
        !image.equals(other.image) && (image.runtimeSize() || other.image.runtimeSize());
    return !unknown && !sameSize(other);
  }

  /** Its size in a sentence. */
  public String sizeInWords() {
    String whole =
        image.fixedSize()
            ? image.size().stream().map(String::valueOf).collect(joining("x"))
            : image.runtimeSize() ? "RUNTIME_SIZE" : "scale " + Numbers.text(image.scale());
    return mip.equals(Index.ALL) ? whole : "mip " + mip.text() + " of " + whole;
  }

  private List<Double> extent() {
    double factor = Math.pow(2, -mip.offset());
    if (!image.fixedSize()) {
      return List.of(image.scale() * factor);
    }
    return image.size().stream()
        .map(side -> mip.turns() ? side * factor : Math.max(1, Math.floor(side * factor)))
        .toList();
  }
}
