package dev.passwright.processor.plan.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.plan.sync.Wait.Hazard;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResourceStateTest {
  private static final Masks DRAW =
      Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_WRITE);
  private static final Masks STORE = Masks.of(Stage.COMPUTE_SHADER, Access.SHADER_WRITE);
  private static final Masks FRAGMENT = Masks.of(Stage.FRAGMENT_SHADER, Access.SHADER_READ);
  private static final Masks VERTEX = Masks.of(Stage.VERTEX_SHADER, Access.SHADER_READ);

  private static ResourceAccess<String> by(String who, Masks masks) {
    return new ResourceAccess<>(who, Layout.GENERAL, masks);
  }

  private static ResourceAccess<String> sampling(String who, Masks masks) {
    return new ResourceAccess<>(who, Layout.SHADER_READ_ONLY_OPTIMAL, masks);
  }

  private static final ResourceState<String> WRITTEN = ResourceState.after(by("Cull", STORE));

  @Test
  void theFirstAccessWaitsForNothing() {
    Answer<String> answer = ResourceState.<String>idle(Layout.GENERAL).access(by("Cull", STORE));
    assertThat(answer.needsBarrier()).isFalse();
  }

  @Test
  void aReadWaitsForTheLastWrite() {
    assertThat(WRITTEN.access(by("Scene", FRAGMENT)).waits())
        .containsExactly(new Wait<>("Cull", STORE, Hazard.READ_AFTER_WRITE));
  }

  @Test
  void aWriteWaitsForTheLastWrite() {
    assertThat(WRITTEN.access(by("Scene", DRAW)).waits())
        .containsExactly(new Wait<>("Cull", STORE, Hazard.WRITE_AFTER_WRITE));
  }

  @Test
  void aSecondReadWaitsOnlyAtANewStage() {
    ResourceState<String> read = WRITTEN.access(by("Scene", FRAGMENT)).next();
    assertThat(read.access(by("Glow", FRAGMENT)).needsBarrier()).isFalse();
    assertThat(read.access(by("Grass", VERTEX)).src()).isEqualTo(STORE);
  }

  @Test
  void aWriteAfterReadsWaitsForEachOfThemAndForNoMemory() {
    ResourceState<String> read =
        WRITTEN.access(by("Scene", FRAGMENT)).next().access(by("Grass", VERTEX)).next();
    assertThat(read.access(by("Cull", STORE)).waits())
        .containsExactly(
            new Wait<>("Scene", Masks.of(Stage.FRAGMENT_SHADER), Hazard.WRITE_AFTER_READ),
            new Wait<>("Grass", Masks.of(Stage.VERTEX_SHADER), Hazard.WRITE_AFTER_READ));
  }

  @Test
  void aTransitionIsAWrite() {
    ResourceState<String> read = WRITTEN.access(by("Scene", FRAGMENT)).next();
    Answer<String> moved = read.access(sampling("Glow", FRAGMENT));
    assertThat(moved.changesLayout()).isTrue();
    assertThat(moved.src()).isEqualTo(Masks.of(Stage.FRAGMENT_SHADER));
    assertThat(moved.next().access(sampling("Grass", VERTEX)).waits())
        .containsExactly(
            new Wait<>("Glow", Masks.of(Stage.FRAGMENT_SHADER), Hazard.READ_AFTER_WRITE));
  }

  @Test
  void discardedContentsAreStillWaitedFor() {
    Answer<String> answer = WRITTEN.discarded().access(by("Scene", DRAW));
    assertThat(answer.changesLayout()).isTrue();
    assertThat(answer.src()).isEqualTo(STORE);
  }

  @Test
  void whatOnlyOnePathHasSeenIsNotVisible() {
    ResourceState<String> either = WRITTEN.join(WRITTEN.access(by("Scene", FRAGMENT)).next());
    assertThat(either.access(by("Glow", FRAGMENT)).src()).isEqualTo(STORE);
    assertThat(either.access(by("Ui", DRAW)).src()).isEqualTo(STORE.plus(FRAGMENT).asSource());
  }

  @Test
  void aPathInTheRightLayoutMayNeedNoBarrier() {
    ResourceState<String> read = WRITTEN.access(by("Scene", FRAGMENT)).next();
    ResourceState<String> either = read.join(read.access(sampling("Glow", FRAGMENT)).next());
    Answer<String> answer = either.access(sampling("Tonemap", FRAGMENT));
    assertThat(answer.changesLayout()).isTrue();
    assertThat(answer.waitsInSameLayout()).isFalse();
    // Where that barrier is left out, the next write still has to wait for the earlier read.
    assertThat(answer.next().reads()).containsKey("Glow");
  }

  @Test
  void aLoopOfSkippableStepsReachesAFixedPoint() {
    List<ResourceAccess<String>> steps =
        List.of(by("A", DRAW), sampling("B", FRAGMENT), by("C", VERTEX), by("D", STORE));
    ResourceState<String> once = everyPath(ResourceState.idle(Layout.UNDEFINED), steps);
    ResourceState<String> twice = everyPath(once, steps);
    assertThat(everyPath(twice, steps)).isEqualTo(twice);
    assertThat(once.join(twice)).isEqualTo(twice.join(once));
  }

  private static ResourceState<String> everyPath(
      ResourceState<String> start, List<ResourceAccess<String>> steps) {
    ResourceState<String> state = start;
    for (ResourceAccess<String> step : steps) {
      state = state.join(state.access(step).next());
    }
    return state;
  }
}
