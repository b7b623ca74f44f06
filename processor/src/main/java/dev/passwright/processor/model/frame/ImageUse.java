package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Site;

/**
 * One place where a step names a part.
 *
 * @param reads whether shaders or a transfer read it
 * @param writes whether the step may change it
 * @param early whether a stage before the fragment shader uses it too
 * @param load CLEAR or DONT_CARE for an attachment that the step starts anew, otherwise AUTO
 */
public record ImageUse(
    Part part, Way way, Site site, boolean reads, boolean writes, boolean early, Load load) {
  /** How a step uses a part. */
  public enum Way {
    ATTACHMENT,
    TEXTURE,
    STORAGE,
    SOURCE,
    DESTINATION
  }

  /** The same use of another part. */
  public ImageUse of(Part other) {
    return new ImageUse(other, way, site, reads, writes, early, load);
  }

  /** What the step does to the part, such as "sampled". */
  public String words() {
    return switch (way) {
      case ATTACHMENT -> writes ? "drawn to" : "read as an attachment";
      case TEXTURE -> "sampled";
      case STORAGE -> writes ? "written as a storage image" : "read as a storage image";
      case SOURCE -> "copied from";
      case DESTINATION -> "written by a transfer";
    };
  }
}
