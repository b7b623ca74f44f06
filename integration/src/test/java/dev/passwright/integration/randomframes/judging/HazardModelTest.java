package dev.passwright.integration.randomframes.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.HazardModel.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the model says of faults that a software driver forgives. */
class HazardModelTest {
  private static final int LAYOUT = VK_IMAGE_LAYOUT_GENERAL;
  private static final Masks WRITE =
      new Masks(VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_WRITE_BIT);
  private static final Masks READ =
      new Masks(VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT);

  private final Resource one = image("One");
  private final Resource other = image("Other");

  @Test
  void aReadNeedsTheWriteToBeVisible() {
    assertThat(judge(start(one, Masks.NONE), write(one), barrier(WRITE, READ), read(one)))
        .isEmpty();
    assertThat(
            judge(
                start(one, Masks.NONE),
                write(one),
                barrier(WRITE, new Masks(READ.stages(), 0)),
                read(one)))
        .containsExactly(Kind.HAZARD);
  }

  @Test
  void pixelsThatNoWriteReachedAreUndefined() {
    Event corner = command(one, new Extent(2, 1), WRITE, Effect.DEFINE);
    assertThat(judge(start(one, Masks.NONE), corner, barrier(WRITE, READ), read(one)))
        .containsExactly(Kind.UNDEFINED_READ);
  }

  @Test
  void anImageWaitsForTheLastUserOfItsMemory() {
    assertThat(judge(start(one, Masks.NONE), write(one), start(other, Masks.NONE))).isEmpty();
    shareMemory();
    assertThat(judge(start(one, Masks.NONE), write(one), start(other, WRITE))).isEmpty();
    assertThat(judge(start(one, Masks.NONE), write(one), start(other, Masks.NONE)))
        .containsExactly(Kind.SHARED_MEMORY_HAZARD);
  }

  @Test
  void anImageLosesItsContentsToTheNextUserOfItsMemory() {
    Event[] events = {
      start(one, Masks.NONE),
      write(one),
      start(other, WRITE),
      write(other),
      barrier(WRITE, READ),
      read(one)
    };
    assertThat(judge(events)).isEmpty();
    shareMemory();
    assertThat(judge(events)).containsExactly(Kind.WRONG_LAYOUT, Kind.UNDEFINED_READ);
  }

  private void shareMemory() {
    one.neighbours.add(other);
    other.neighbours.add(one);
  }

  private static List<Kind> judge(Event... events) {
    return HazardModel.judge(List.of(events)).stream().map(HazardModel.Fault::kind).toList();
  }

  private static Resource image(String name) {
    return new Resource(name, new Extent(2, 2), VK_IMAGE_ASPECT_COLOR_BIT, 1, 1);
  }

  /** The transition that readies an image for its first write. */
  private static Event start(Resource image, Masks waitsFor) {
    List<Event.Dependency> within = dependency(waitsFor, WRITE);
    return new Event.Barrier(
        "a start",
        0,
        within,
        List.of(new Event.Transition(image.cells(), VK_IMAGE_LAYOUT_UNDEFINED, LAYOUT, within)));
  }

  private static Event barrier(Masks src, Masks dst) {
    return new Event.Barrier("a barrier", 0, dependency(src, dst), List.of());
  }

  private static List<Event.Dependency> dependency(Masks src, Masks dst) {
    return List.of(new Event.Dependency(Event.OUTSIDE, Event.OUTSIDE, src, dst, null));
  }

  private static Event write(Resource image) {
    return command(image, Touch.WHOLE, WRITE, Effect.DEFINE);
  }

  private static Event read(Resource image) {
    return command(image, Touch.WHOLE, READ, Effect.READ);
  }

  private static Event command(Resource image, Extent area, Masks masks, Effect effect) {
    return new Event.Command(
        "a dispatch",
        0,
        List.of(new Touch(image.cells(), area, LAYOUT, masks, effect, Event.Route.PLAIN)));
  }
}
