package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An image of a frame.
 *
 * @param attachment what it has in common with the attachment of a pass
 * @param size as declared: nothing for a scale, width, height and any depth, or {@link
 *     #RUNTIME_SIZE}
 * @param mips as declared, or {@link #ALL_MIPS}
 */
public record FrameImage(
    Attachment attachment,
    double scale,
    List<Integer> size,
    int mips,
    int layers,
    boolean cube,
    boolean array,
    boolean kept,
    @Nullable TypeRef orElse) {
  /** Down to one pixel. */
  public static final int ALL_MIPS = -1;

  /** The builder of the targets asks for it. */
  public static final int RUNTIME_SIZE = -1;

  /** The most levels that an image gets, which is all that one of 16384 pixels has. */
  public static final int MOST_MIPS = 15;

  /** The declared type. */
  public TypeRef type() {
    return attachment.type();
  }

  /** The declared simple name. */
  public String name() {
    return attachment.name();
  }

  /** Whether its size is known now. */
  public boolean fixedSize() {
    return size.size() == 2 || volume();
  }

  /** Whether it is a 3D image. */
  public boolean volume() {
    return size.size() == 3;
  }

  /** Whether the builder of the targets asks for its size. */
  public boolean runtimeSize() {
    return size.equals(List.of(RUNTIME_SIZE));
  }

  /** The levels that its size allows at best. */
  public int possibleMips() {
    int longest = fixedSize() ? Collections.max(size) : Integer.MAX_VALUE;
    return Math.min(MOST_MIPS, Integer.SIZE - Integer.numberOfLeadingZeros(longest));
  }

  /** Its levels where the window is large. */
  public int mostMips() {
    return mips == ALL_MIPS ? possibleMips() : mips;
  }

  /** Whether the user has to supply it. */
  public boolean given() {
    return !attachment.before().isEmpty() || presented();
  }

  /** Whether it goes to a swapchain. */
  public boolean presented() {
    return attachment.after().contains(Use.PRESENT);
  }

  // The type identifies an image, and comparing it alone keeps lookups cheap.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameImage that && type().equals(that.type());
  }

  @Override
  public int hashCode() {
    return type().hashCode();
  }
}
