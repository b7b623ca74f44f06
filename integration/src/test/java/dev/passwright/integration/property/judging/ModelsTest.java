package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.generating.Report.objects;
import static dev.passwright.integration.property.generating.Report.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Batch.Compiled;
import dev.passwright.integration.property.generating.Declarations;
import dev.passwright.integration.property.generating.Report;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The models find a fault that is put into a right report. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModelsTest {
  private static final Set<String> USED =
      Set.of(
          "DeferredWithGlass",
          "MomentTransparency",
          "Resumed",
          "RuntimeMultisampling",
          "DepthIsTestedAndSampled",
          "SecondariesMarkStencilAndReadDepth");

  private final Batch batch =
      new Batch(
          Stream.of("Shapes.java", "Corners.java")
              .flatMap(file -> Declarations.resource(file).keySet().stream())
              .filter(it -> USED.contains(it.name()))
              .toList());

  @AfterAll
  void close() {
    batch.close();
  }

  private List<String> undefined(String shape, Consumer<Report> fault) {
    Compiled it = batch.named(shape);
    return Models.undefinedContents(it.declaration(), it.report().edited(fault));
  }

  private List<String> hazards(String shape, Consumer<Report> fault) {
    Compiled it = batch.named(shape);
    return Models.hazards(it.declaration(), it.report().edited(fault));
  }

  @Test
  void aMissingPreserveEntryLosesContents() {
    assertThat(
            undefined(
                "MomentTransparency",
                it -> it.subpasses().get(2).json().add("preserve", new JsonArray())))
        .anyMatch(it -> it.contains("Scene") && it.contains("Weigh, which does not preserve it"));
  }

  @Test
  void aDiscardingStoreLosesContents() {
    assertThat(
            undefined(
                "Resumed", it -> it.attachment("Screen").json().addProperty("store", "DONT_CARE")))
        .anyMatch(it -> it.contains("undefined by store op DONT_CARE"));
  }

  @Test
  void aStoreOfNoneLosesWhatWasDrawn() {
    assertThat(
            undefined("Resumed", it -> it.attachment("Depth").json().addProperty("store", "NONE")))
        .anyMatch(it -> it.contains("undefined by store op NONE"));
  }

  @Test
  void anUndefinedInitialLayoutLosesContents() {
    assertThat(
            undefined(
                "Resumed",
                it -> it.attachment("Screen").json().addProperty("initial_layout", "UNDEFINED")))
        .anyMatch(it -> it.contains("a transition from UNDEFINED"));
  }

  @Test
  void aScopeThatDiscardsLosesWhatTheNextOneLoads() {
    Consumer<Report> discard =
        report ->
            report.schedule("local_read").stream()
                .flatMap(step -> objects(step, "color").stream())
                .filter(target -> text(target, "attachment").equals("Moments"))
                .forEach(target -> target.addProperty("store", "DONT_CARE"));

    assertThat(undefined("MomentTransparency", discard))
        .anyMatch(it -> it.startsWith("local_read: Moments COLOR in Weigh"));
  }

  @Test
  void aDependencyThatFlushesNothingLeavesAHazard() {
    assertThat(
            hazards(
                "Resumed",
                report ->
                    report
                        .dependencies()
                        .forEach(it -> it.json().add("src_access", new JsonArray()))))
        .anyMatch(it -> it.startsWith("render pass: Depth: nothing orders"));
  }

  @Test
  void eachBarrierOfALocalReadScheduleIsMissedWhenItWaitsForNothing() {
    List<JsonObject> steps = batch.named("DeferredWithGlass").report().schedule("local_read");
    assertThat(steps).anyMatch(step -> text(step, "step").equals("memory_barrier"));
    for (int i = 0; i < steps.size(); i++) {
      int index = i;
      if (text(steps.get(i), "step").endsWith("barrier")) {
        assertThat(
                hazards(
                    "DeferredWithGlass",
                    it -> {
                      JsonObject barrier = it.schedule("local_read").get(index);
                      barrier.add("src_stage", new JsonArray());
                    }))
            .as(text(steps.get(i), "reason"))
            .anyMatch(it -> it.startsWith("local_read: "));
      }
    }
  }

  @Test
  void thePlanForOneSampleIsCheckedToo() {
    Compiled shape = batch.named("RuntimeMultisampling");
    Report faulty =
        shape
            .report()
            .edited(it -> it.oneSample().orElseThrow().json().add("dependencies", new JsonArray()));

    assertThat(Models.faults(shape.declaration(), faulty))
        .isNotEmpty()
        .allMatch(it -> it.startsWith("one sample, render pass"));
  }

  @Test
  void aStoreInItsUsualPlaceRacesWithTextureReads() {
    assertThat(
            hazards("DepthIsTestedAndSampled", it -> it.json().add("late_stores", new JsonArray())))
        .anyMatch(
            it -> it.startsWith("render pass without op NONE: Depth: nothing orders its reads"));
  }

  @Test
  void laterReadersThatDoNotWaitForDepthTestsLeaveAHazard() {
    Consumer<Report> noExit = report -> report.json().add("barriers_after", new JsonArray());
    assertThat(hazards("DepthIsTestedAndSampled", noExit))
        .anyMatch(it -> it.matches("render pass: Depth: .*LATE_FRAGMENT_TESTS.* and .*OUTSIDE.*"));
  }

  @Test
  void stencilRacesWithReadsOfDepthInAGeneralLayout() {
    Compiled shape = batch.named("SecondariesMarkStencilAndReadDepth");
    Report general =
        Report.parse(
            shape
                .report()
                .json()
                .toString()
                .replace("DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL", "GENERAL"));

    assertThat(Models.racingAspects(shape.declaration(), general))
        .containsExactly("Light reads depth and draws stencil in GENERAL");
  }

  @Test
  void aRepeatedDependencyIsNeedless() {
    Compiled shape = batch.named("Resumed");
    Report twice =
        shape
            .report()
            .edited(
                it ->
                    it.json().getAsJsonArray("dependencies").add(it.dependencies().get(0).json()));

    assertThat(Models.needlessDependencies(shape.declaration(), twice)).contains(0);
  }
}
