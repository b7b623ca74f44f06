package dev.passwright.integration.randomframes;

import static dev.passwright.integration.randomframes.Sketches.frame;
import static dev.passwright.integration.randomframes.Sketches.image;
import static dev.passwright.integration.randomframes.Sketches.step;
import static dev.passwright.integration.randomframes.Sketches.use;
import static dev.passwright.integration.randomframes.generating.Step.Kind.COMPUTE;
import static dev.passwright.integration.randomframes.generating.Step.Kind.SUBPASS;
import static dev.passwright.integration.randomframes.generating.Step.Kind.TRANSFER;
import static dev.passwright.integration.randomframes.generating.Step.Way.COLOR;
import static dev.passwright.integration.randomframes.generating.Step.Way.INPUT;
import static dev.passwright.integration.randomframes.generating.Step.Way.READS;
import static dev.passwright.integration.randomframes.generating.Step.Way.SAMPLED;
import static dev.passwright.integration.randomframes.generating.Step.Way.TO;
import static dev.passwright.integration.randomframes.generating.Step.Way.WRITES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Use;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Texel;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Rare shapes, judged as random frames are, so that they run whatever the seeds come to mean. */
class CornerFramesTest {
  private static final Part PLAIN = image(0, Texel.UINT);
  private static final Part OTHER = image(1, Texel.UINT);
  private static final Part OR_PLAIN = image(2, Texel.UINT, 1, PLAIN);

  @Test
  void everyCornerRunsCleanWithTheModelsPixels() throws IOException {
    List<Sketch> corners =
        List.of(
            standInChangesBetweenTwoReaders(),
            standInIsFilledInTheSameStep(),
            firstDrawFollowsAReaderOfTheStandIn(),
            depthIsSampledAndNeverAttached(),
            bodyAsksForWhatAnEarlierSubpassWrote(),
            shadersSeeARunTimeCountOfOneSample(),
            oneSampleIsDrawnToALayerOrSkipped(),
            widenedImageIsDrawnToBesideAnotherAndThenAlone(),
            lastReadIsNotAtTheStageOfTheUseAfterTheFrame());
    var campaign = new Campaign();
    campaign.run(corners);

    assertThat(campaign.failures).isEmpty();
    assertThat(campaign.clean).isEqualTo(corners.size());
  }

  private static Sketch standInChangesBetweenTwoReaders() {
    return frame(
        1,
        step("Fill", COMPUTE, use(WRITES, PLAIN)),
        step("Read", COMPUTE, use(READS, OR_PLAIN)),
        step("Refill", COMPUTE, use(WRITES, PLAIN)),
        step("Reread", COMPUTE, use(READS, OR_PLAIN)));
  }

  /** The copy into the smaller image has lost pixels that the reader must still get. */
  private static Sketch standInIsFilledInTheSameStep() {
    Part smaller = Sketches.halved(1, PLAIN);
    return frame(
        7,
        step("Fill", COMPUTE, use(WRITES, PLAIN)),
        step("Read", COMPUTE, use(READS, smaller), use(READS, image(2, Texel.UINT, 1, smaller))));
  }

  private static Sketch firstDrawFollowsAReaderOfTheStandIn() {
    return frame(
        2,
        step("Fill", COMPUTE, use(WRITES, PLAIN)),
        step("Read", SUBPASS, use(COLOR, OTHER), use(INPUT, OR_PLAIN)),
        step("Draw", SUBPASS, use(COLOR, OR_PLAIN)),
        step("Look", COMPUTE, use(SAMPLED, OR_PLAIN)));
  }

  private static Sketch depthIsSampledAndNeverAttached() {
    Part depth = image(0, Texel.DEPTH);
    return frame(
        4, step("Clear", TRANSFER, use(TO, depth)), step("Look", COMPUTE, use(SAMPLED, depth)));
  }

  private static Sketch bodyAsksForWhatAnEarlierSubpassWrote() {
    return frame(
        5,
        step("Draw", SUBPASS, use(COLOR, PLAIN)),
        step("Read", SUBPASS, use(COLOR, OTHER), use(INPUT, PLAIN)));
  }

  /** A seed that three divides asks for one sample. */
  private static Sketch shadersSeeARunTimeCountOfOneSample() {
    Part samples = image(0, Texel.BYTES, Attachment.RUNTIME_SAMPLES, null);
    return frame(
        6,
        step("Draw", SUBPASS, use(COLOR, samples)),
        step("Look", COMPUTE, use(SAMPLED, samples)));
  }

  /**
   * The layer starts as the multisampled image where it is drawn, and as itself where it is not.
   */
  private static Sketch oneSampleIsDrawnToALayerOrSkipped() {
    Part samples = image(0, Texel.BYTES, Attachment.RUNTIME_SAMPLES, null);
    Picture layers = Sketches.changed(image(1, Texel.BYTES), Picture.Life.INNER, 1, 2);
    Part second = new Part(layers, Part.ALL, 1, false);
    var resolve = new Step.Use(second, Step.Way.RESOLVED, Step.Start.AS_IT_IS, false, samples);
    return frame(
        12,
        Sketches.skippable(step("Draw", SUBPASS, use(COLOR, samples), resolve)),
        step("Look", COMPUTE, use(SAMPLED, layers.whole())));
  }

  /** In a tiny window the second subpass covers more than the first. */
  private static Sketch widenedImageIsDrawnToBesideAnotherAndThenAlone() {
    Picture chain = Sketches.changed(PLAIN, Picture.Life.INNER, 5, 1);
    Part top = new Part(chain, 0, Part.ALL, false);
    return frame(
        10,
        step("Fill", COMPUTE, use(WRITES, new Part(chain, 4, Part.ALL, false))),
        step("Both", SUBPASS, use(COLOR, top), use(COLOR, OTHER)),
        step("Alone", SUBPASS, use(COLOR, top)),
        step("Look", COMPUTE, use(SAMPLED, chain.whole()), use(SAMPLED, OTHER)));
  }

  /** The user's barrier back to the first layout waits for vertex shaders alone. */
  private static Sketch lastReadIsNotAtTheStageOfTheUseAfterTheFrame() {
    var life = new Picture.Life(Use.TRANSFER_SOURCE, Use.SAMPLED_VERTEX, false);
    Part given = Sketches.changed(PLAIN, life, 1, 1).whole();
    return frame(
        8,
        step("Draw", SUBPASS, use(COLOR, given)),
        step("Read", SUBPASS, use(COLOR, OTHER), use(SAMPLED, given)),
        step("Look", COMPUTE, use(SAMPLED, given)));
  }
}
