package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.Subpass;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a frame.
 *
 * @param controls those of the groups around it from the outside in, and then its own
 * @param subpass what a subpass has in common with that of a pass
 * @param crop whether a transfer takes a corner of its source
 */
public record FrameStep(
    Kind kind,
    List<Control> controls,
    @Nullable Subpass subpass,
    List<ImageUse> images,
    List<BufferUse> buffers,
    boolean crop)
    implements Node {
  /** The kinds of step. */
  public enum Kind {
    SUBPASS,
    COMPUTE,
    TRANSFER
  }

  @Override
  public Control control() {
    return controls.get(controls.size() - 1);
  }

  @Override
  public Stream<FrameStep> steps() {
    return Stream.of(this);
  }

  /** The repeats that it is in, its own included, from the outside in. */
  public List<Control> repeats() {
    return controls.stream().filter(Control::repeated).toList();
  }

  /** Its uses of one kind. */
  public List<ImageUse> images(ImageUse.Way way) {
    return images.stream().filter(use -> use.way() == way).toList();
  }

  /** The depth that it only tests, if one of its textures may show that; or else the texture. */
  public Part attachedAs(Part texture) {
    List<ImageUse> attached = images(ImageUse.Way.ATTACHMENT);
    if (attached.stream().anyMatch(use -> use.part().equals(texture))) {
      return texture;
    }
    return attached.stream()
        .filter(use -> !use.writes() && !use.reads() && use.part().overlaps(texture))
        .map(ImageUse::part)
        .findFirst()
        .orElse(texture);
  }

  /** What its descriptor set holds after the inputs: textures, then storage images. */
  public List<ImageUse> descriptors() {
    return Stream.concat(
            images(ImageUse.Way.TEXTURE).stream(), images(ImageUse.Way.STORAGE).stream())
        .toList();
  }

  /** The binding of the first of its {@link #descriptors}. */
  public int firstBinding() {
    return subpass == null ? 0 : subpass.inputCount();
  }

  /** Whether the user records its commands. */
  public boolean hasBody() {
    return kind != Kind.TRANSFER || !buffers.isEmpty();
  }
}
