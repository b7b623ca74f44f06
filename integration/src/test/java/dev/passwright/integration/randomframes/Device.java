package dev.passwright.integration.randomframes;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;

import dev.passwright.integration.randomframes.driving.Bench;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.support.Driver;

/** The devices on which frames run. */
enum Device {
  SWIFTSHADER,
  LAVAPIPE,
  /** lavapipe with no dynamic rendering, synchronization2 or ops NONE. */
  OLDER;

  Bench open() {
    return new Bench(
        this == OLDER
            ? Driver.LAVAPIPE
                .builder()
                .apiVersion(VK_API_VERSION_1_2)
                .without(
                    "VK_KHR_dynamic_rendering",
                    "VK_EXT_load_store_op_none",
                    "VK_KHR_load_store_op_none")
                .create()
            : Driver.valueOf(name()).open());
  }

  /** lavapipe 22.3, which calls itself 0, resolves from layer 0 whatever the view says. */
  boolean misrenders(Sketch sketch) {
    return this != SWIFTSHADER
        && Driver.LAVAPIPE.release() == 0
        && sketch.steps().stream()
            .flatMap(step -> step.uses(Step.Way.RESOLVED).stream())
            .anyMatch(
                use ->
                    use.part().layer() != Part.ALL
                        || requireNonNull(use.source()).layer() != Part.ALL);
  }
}
