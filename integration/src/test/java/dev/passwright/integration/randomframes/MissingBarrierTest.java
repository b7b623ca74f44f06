package dev.passwright.integration.randomframes;

import static dev.passwright.integration.randomframes.Sketches.frame;
import static dev.passwright.integration.randomframes.Sketches.image;
import static dev.passwright.integration.randomframes.Sketches.onBuffer;
import static dev.passwright.integration.randomframes.Sketches.step;
import static dev.passwright.integration.randomframes.Sketches.use;
import static dev.passwright.integration.randomframes.generating.Step.Kind.COMPUTE;
import static dev.passwright.integration.randomframes.generating.Step.Kind.SUBPASS;
import static dev.passwright.integration.randomframes.generating.Step.Kind.TRANSFER;
import static dev.passwright.integration.randomframes.generating.Step.Way.COLOR;
import static dev.passwright.integration.randomframes.generating.Step.Way.FROM;
import static dev.passwright.integration.randomframes.generating.Step.Way.READS;
import static dev.passwright.integration.randomframes.generating.Step.Way.SAMPLED;
import static dev.passwright.integration.randomframes.generating.Step.Way.TO;
import static dev.passwright.integration.randomframes.generating.Step.Way.WRITES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.randomframes.driving.Batch;
import dev.passwright.integration.randomframes.driving.Bench;
import dev.passwright.integration.randomframes.driving.Compiled;
import dev.passwright.integration.randomframes.driving.Run;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Texel;
import dev.passwright.integration.randomframes.judging.HazardModel;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.Backend;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;

/**
 * A barrier that never reaches Vulkan is missed by the hazard model, with no help from the layer.
 */
class MissingBarrierTest {
  private static final Part DRAWN = image(0, Texel.UINT);
  private static final Part COMPUTED = image(1, Texel.UINT);
  private static final Part COPIED = image(2, Texel.UINT);

  /**
   * The last two steps have no layout to give them away, and the first of them waits for the frame
   * before.
   */
  private static final Sketch CHAIN =
      frame(
          1,
          step("Draw", SUBPASS, use(COLOR, DRAWN)),
          step("Blur", COMPUTE, use(SAMPLED, DRAWN), use(WRITES, COMPUTED)),
          step("Copy", TRANSFER, use(FROM, COMPUTED), use(TO, COPIED)),
          step("Look", SUBPASS, use(COLOR, image(3, Texel.UINT)), use(SAMPLED, COPIED)),
          onBuffer("Total", READS),
          onBuffer("Count", WRITES));

  private String label = "";
  private String victim = "no step";
  private int withheld;

  @Test
  void eachStepOfAChainNeedsItsBarrier() throws IOException {
    try (var batch = new Batch(List.of(CHAIN));
        Bench bench = Device.SWIFTSHADER.open()) {
      bench.calls.before(
          "vkCmdBeginDebugUtilsLabelEXT",
          call -> label = VkDebugUtilsLabelEXT.create(call.argument(1)).pLabelNameString());
      bench.calls.before("vkCmdEndDebugUtilsLabelEXT", call -> label = "");
      Stream.of("vkCmdPipelineBarrier", "vkCmdPipelineBarrier2", "vkCmdPipelineBarrier2KHR")
          .filter(bench.calls::has)
          .forEach(function -> bench.calls.around(function, this::withhold));

      for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
        victim = "no step";
        assertThat(faults(bench, batch.accepted.get(0), backend)).isEmpty();
        for (Step step : CHAIN.steps()) {
          victim = step.name();
          withheld = 0;
          List<HazardModel.Fault> faults = faults(bench, batch.accepted.get(0), backend);
          assertThat(withheld).as("barriers of %s on %s", victim, backend).isPositive();
          assertThat(faults).as("faults without those of %s on %s", victim, backend).isNotEmpty();
        }
      }
    }
  }

  private int withhold(Interceptor.Call call) {
    if (!label.endsWith(victim)) {
      return call.proceed();
    }
    withheld++;
    return 0;
  }

  private static List<HazardModel.Fault> faults(Bench bench, Compiled frame, Backend backend) {
    try (var run = new Run(bench, frame, backend, 1)) {
      return HazardModel.judge(run.play().events);
    }
  }
}
