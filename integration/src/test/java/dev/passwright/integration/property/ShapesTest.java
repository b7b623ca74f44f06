package dev.passwright.integration.property;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.property.driving.Omissions;
import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Batch.Compiled;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declarations;
import dev.passwright.integration.property.generating.Report;
import dev.passwright.integration.property.generating.Written;
import dev.passwright.integration.property.judging.Models;
import dev.passwright.integration.support.Driver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shapes of pass in {@code Shapes.java}, which people have written by hand. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShapesTest {
  private final Map<Declaration, List<Written>> seen = Declarations.resource("Shapes.java");
  private final Batch batch = new Batch(List.copyOf(seen.keySet()));
  private final Judge judge = new Judge();

  @AfterAll
  void close() {
    judge.close();
    batch.close();
  }

  Stream<Named<Compiled>> shapes() {
    return batch.accepted().stream().map(it -> Named.of(it.declaration().name(), it));
  }

  private Written facts(Compiled shape) {
    return requireNonNull(seen.get(shape.declaration())).get(0);
  }

  @Test
  void everyShapeCompiles() {
    assertThat(batch.refused()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void runsCleanEverywhereButWhereLavapipeLacksLocalRead(Compiled shape) {
    Judge.Verdict verdict = judge.judge(shape, new Choices(0, 4, facts(shape).number("layers", 1)));

    assertThat(verdict.faults()).isEmpty();
    Declaration pass = shape.declaration();
    boolean keepsAny = pass.attachments().stream().anyMatch(it -> !it.exit().isEmpty());
    assertThat(verdict.values() > 0).as("whether any pixel was compared").isEqualTo(keepsAny);
    assertThat(verdict.undefined()).as("values that were not compared").isZero();
    if (!Driver.LAVAPIPE.hasLocalRead()
        && pass.subpasses().stream()
            .anyMatch(it -> !it.inputs().isEmpty() || pass.hasBarrier(it))) {
      assertThat(verdict.refusals()).containsOnlyKeys("LAVAPIPE DYNAMIC");
      assertThat(verdict.refusals().get("LAVAPIPE DYNAMIC")).contains("dynamicRenderingLocalRead");
    } else {
      assertThat(verdict.refusals()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void hasNoHazardAndNoUndefinedContents(Compiled shape) {
    assertThat(Models.faults(shape.declaration(), shape.report())).isEmpty();
  }

  @Test
  void theModelAndTheLayerMissADependencyThatIsTakenAway() {
    Compiled shape = batch.named("DeferredWithGlass");
    assertThat(Models.needlessDependencies(shape.declaration(), shape.report())).isEmpty();
    try (var omissions = new Omissions(Driver.SWIFTSHADER, Driver.SWIFTSHADER.open())) {
      assertThat(shape.report().dependencies().get(0).from()).isEqualTo(-1);
      assertThat(omissions.layerMisses(shape, 4, 0)).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void loadsAndStoresNoMoreThanItsAuthors(Compiled shape) {
    assertThat(traffic(shape, "load")).isSubsetOf(facts(shape).texts("loads"));
    assertThat(traffic(shape, "store")).isSubsetOf(facts(shape).texts("stores"));
  }

  /** The aspects whose op goes to memory, as string literals. */
  private static List<String> traffic(Compiled shape, String op) {
    List<String> aspects = new ArrayList<>();
    for (Declaration.Attachment it : shape.declaration().attachments()) {
      var json = shape.report().attachment(it.name()).json();
      if (Report.text(json, op).equalsIgnoreCase(op)) {
        aspects.add('"' + it.name() + '"');
      }
      if (Report.text(json, "stencil_" + op).equalsIgnoreCase(op)) {
        aspects.add('"' + it.name() + ".stencil\"");
      }
    }
    return aspects;
  }
}
