package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.frame.FrameShapes;
import dev.passwright.runtime.frame.ImageRow;
import dev.passwright.runtime.frame.PartRow;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.spi.Parts;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the user's images and choices for the targets of a frame. All else is created.
 *
 * <pre>{@code
 * GameTargets resized = frame.targets(width, height).screenImages(images).keepFrom(old).create();
 * }</pre>
 */
public abstract class FrameTargetsBuilder<
    T extends FrameTargets, B extends FrameTargetsBuilder<T, B>> {
  private final DeviceFrame frame;
  private final int width;
  private final int height;
  private final Function<Parts, T> constructor;
  private final Map<ImageRow, List<Image>> given = new LinkedHashMap<>();
  private final Map<ImageRow, int[]> sizes = new HashMap<>();
  private final Map<PartRow, Long> samplers = new HashMap<>();
  private @Nullable FrameTargets old;

  /** For generated code. */
  protected FrameTargetsBuilder(
      DeviceFrame frame, int width, int height, Function<Parts, T> constructor) {
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.constructor = constructor;
  }

  /**
   * Replaces the default {@code VkSampler} of a slice, or of an image and those of its slices that
   * neither compare nor show stencil. It stays the user's.
   */
  public final B sampler(Class<?> texture, long sampler) {
    PartRow part = frame.rows.part(texture);
    if (sampler == VK_NULL_HANDLE) {
      throw new IllegalArgumentException(
          "The sampler for " + frame.rows.label(part.name) + " is VK_NULL_HANDLE.");
    }
    samplers.put(part, sampler);
    return self();
  }

  /**
   * Takes over, with their contents, the kept images of {@code targets} whose size stays the same.
   * Close those targets only after {@link #create}.
   */
  public final B keepFrom(T targets) {
    old = requireNonNull(targets, "targets");
    return self();
  }

  /** Creates the targets. */
  public final T create() {
    return frame.cleanup.create(
        frame.toString(),
        own -> {
          FrameShapes shapes = new FrameShapes(frame.settled, width, height);
          FrameImages earlier = earlierImages();
          FrameImages images = new FrameImages(frame, given, own);
          for (ImageRow row : frame.rows.images()) {
            if (row.copies() > 0) {
              ImageShape shape = shapes.of(row, sizes.get(row), given.getOrDefault(row, List.of()));
              shapes.requireSupport(row, shape);
              images.add(row, shape, earlier == null ? null : earlier.of(row));
            }
          }
          images.memory.bind();
          return constructor.apply(
              new FrameTargets.FrameTargetsParts(frame, images, samplers, width, height, own));
        });
  }

  /** For generated code: gives the user's image. */
  protected final B give(String name, Image image) {
    return giveAll(name, Collections.singletonList(image));
  }

  /** For generated code: gives the user's two images, which are swapped. */
  protected final B giveBoth(String name, Image one, Image other) {
    return giveAll(name, Arrays.asList(one, other));
  }

  /** For generated code: gives the user's image for each index. */
  protected final B giveAll(String name, List<Image> images) {
    if (images.isEmpty()) {
      throw new IllegalArgumentException(
          "The list of images for " + frame.rows.label(name) + " is empty.");
    }
    images.forEach(
        image ->
            requireNonNull(image, () -> "An image for " + frame.rows.label(name) + " is null."));
    given.put(frame.rows.part(name).image, List.copyOf(images));
    return self();
  }

  /** For generated code: gives a run-time size. */
  protected final B putSize(String name, int imageWidth, int imageHeight) {
    sizes.put(frame.rows.part(name).image, new int[] {imageWidth, imageHeight});
    return self();
  }

  private @Nullable FrameImages earlierImages() {
    if (old == null) {
      return null;
    }
    old.requireOpen();
    if (old.frame != frame) {
      throw new IllegalArgumentException(
          frame
              + ": keepFrom takes targets that this frame object created, and these are another's.");
    }
    return old.images;
  }

  @SuppressWarnings("unchecked") // Generated builders name themselves as B.
  private B self() {
    return (B) this;
  }
}
