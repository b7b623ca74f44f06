package dev.passwright.processor.check;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stage;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rules on the masks of a dependency that the user wrote. */
public final class DependencyRules {
  private DependencyRules() {}

  public static void check(DeclaredDependency dependency, Consumer<Finding> out) {
    side(dependency, "src", dependency.src(), dependency.from(), out);
    side(dependency, "dst", dependency.dst(), dependency.to(), out);
    if (dependency.from() != dependency.to() || !touchesPixels(dependency.src())) {
      return;
    }
    String start = dependency.site().type().simpleName() + " waits for its own fragments, but ";
    if (!dependency.dst().inFramebufferSpace()) {
      out.accept(
          Tag.BAD_SELF_DEPENDENCY
              .at(
                  dependency.site().at("dstStage"),
                  start + "at a stage that does not work on pixels.",
                  "Name only fragment and attachment stages, or move the later draws to the next subpass.")
              .citing("VkSubpassDependency-srcSubpass-06809"));
    } else if (!dependency.byRegion()) {
      out.accept(
          Tag.BAD_SELF_DEPENDENCY
              .at(
                  dependency.site(),
                  start + "not by region.",
                  "Add byRegion = true, or move the later draws to the next subpass.")
              .citing("VkSubpassDependency-srcSubpass-02243"));
    }
  }

  private static boolean touchesPixels(Masks scope) {
    return scope.stages().stream()
        .anyMatch(
            s -> s.isFramebufferSpace() || s == Stage.ALL_GRAPHICS || s == Stage.BOTTOM_OF_PIPE);
  }

  private static void side(
      DeclaredDependency dependency, String side, Masks scope, int end, Consumer<Finding> out) {
    boolean src = side.equals("src");
    String start = "A dependency of " + dependency.site().type().simpleName() + " has ";
    Site stages = dependency.site().at(side + "Stage");
    if (scope.stages().isEmpty()) {
      out.accept(
          Tag.BAD_DEPENDENCY_MASK
              .at(stages, start + "an empty " + side + "Stage.", "Name a stage.")
              .citing("VkSubpassDependency-" + side + "StageMask-03937"));
      return;
    }
    for (Stage stage : scope.stages()) {
      if (end != DeclaredDependency.EXTERNAL && !stage.fitsSubpass()) {
        out.accept(
            Tag.BAD_DEPENDENCY_MASK
                .at(
                    stages,
                    start + stage + " at a subpass, which can only draw.",
                    "Name a graphics stage, or make that end External.class.")
                .citing("VkRenderPassCreateInfo-pDependencies-0083" + (src ? "7" : "8")));
      }
    }
    for (Access access : scope.access()) {
      if (scope.stages().stream().noneMatch(access::happensAt)) {
        out.accept(
            Tag.BAD_DEPENDENCY_MASK
                .at(
                    dependency.site().at(side + "Access"),
                    start + access + ", which happens at none of " + scope.stages() + ".",
                    "Add "
                        + Stream.of(Stage.values())
                            .filter(access::happensAt)
                            .findFirst()
                            .orElseThrow()
                        + " or another stage of that access to "
                        + side
                        + "Stage, or remove the access.")
                .citing("VkSubpassDependency-" + side + "AccessMask-0086" + (src ? "8" : "9")));
      }
    }
  }
}
