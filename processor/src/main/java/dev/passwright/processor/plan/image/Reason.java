package dev.passwright.processor.plan.image;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Why a dependency or barrier is there.
 *
 * @param image the name of the attachment; empty for a dependency that the user declared
 */
public record Reason(String image, String story) {
  /** One party has to wait for another. */
  public static Reason between(Attachment image, Party earlier, Party later) {
    return new Reason(image.name(), earlier.story() + ", " + later.story());
  }

  /** The user asked for it. */
  public static Reason declared(DeclaredDependency dependency) {
    return new Reason("", "Declared on " + dependency.site().type().simpleName());
  }

  /** A line for each story, with the names of all images that share it. */
  public static List<String> lines(List<Reason> reasons) {
    Map<String, String> images = new LinkedHashMap<>();
    reasons.stream()
        .distinct()
        .forEach(it -> images.merge(it.story, it.image, (these, next) -> these + ", " + next));
    return images.entrySet().stream()
        .map(it -> new Reason(it.getValue(), it.getKey()).toString())
        .toList();
  }

  @Override
  public String toString() {
    return image.isEmpty() ? story : image + ": " + story;
  }
}
