package dev.passwright.integration.property.judging;

import static dev.passwright.annotations.Stage.*;

import dev.passwright.annotations.Stage;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The logical order of pipeline stages, from the specification's chapter on synchronization. */
final class Stages {
  private static final List<Stage> GRAPHICS =
      List.of(
          TOP_OF_PIPE,
          DRAW_INDIRECT,
          VERTEX_INPUT,
          VERTEX_SHADER,
          TESSELLATION_CONTROL_SHADER,
          TESSELLATION_EVALUATION_SHADER,
          GEOMETRY_SHADER,
          EARLY_FRAGMENT_TESTS,
          FRAGMENT_SHADER,
          LATE_FRAGMENT_TESTS,
          COLOR_ATTACHMENT_OUTPUT,
          BOTTOM_OF_PIPE);
  private static final List<List<Stage>> PIPELINES =
      List.of(
          GRAPHICS,
          List.of(TOP_OF_PIPE, DRAW_INDIRECT, COMPUTE_SHADER, BOTTOM_OF_PIPE),
          List.of(TOP_OF_PIPE, TRANSFER, BOTTOM_OF_PIPE));

  private static final Map<Set<Stage>, Set<Stage>> EARLIER = new ConcurrentHashMap<>();
  private static final Map<Set<Stage>, Set<Stage>> LATER = new ConcurrentHashMap<>();

  private Stages() {}

  /** The stages that a mask names; access masks apply to these alone. */
  static Set<Stage> named(Set<Stage> mask) {
    if (!mask.contains(ALL_COMMANDS) && !mask.contains(ALL_GRAPHICS)) {
      return mask;
    }
    if (mask.contains(ALL_COMMANDS)) {
      return EnumSet.allOf(Stage.class);
    }
    Set<Stage> named = EnumSet.noneOf(Stage.class);
    named.addAll(mask);
    named.addAll(GRAPHICS);
    return named;
  }

  static Set<Stage> andEarlier(Set<Stage> mask) {
    return EARLIER.computeIfAbsent(mask, key -> widened(key, true));
  }

  static Set<Stage> andLater(Set<Stage> mask) {
    return LATER.computeIfAbsent(mask, key -> widened(key, false));
  }

  private static Set<Stage> widened(Set<Stage> mask, boolean earlier) {
    Set<Stage> all = EnumSet.noneOf(Stage.class);
    all.addAll(named(mask));
    for (Stage stage : named(mask)) {
      for (List<Stage> pipeline : PIPELINES) {
        int at = pipeline.indexOf(stage);
        if (at >= 0) {
          all.addAll(earlier ? pipeline.subList(0, at) : pipeline.subList(at, pipeline.size()));
        }
      }
    }
    return all;
  }
}
