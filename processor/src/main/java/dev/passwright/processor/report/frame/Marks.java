package dev.passwright.processor.report.frame;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedUse;
import dev.passwright.processor.plan.frame.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the cells of the grid say, by image or buffer and by column. */
final class Marks {
  /** The style of what happens only on the paths where something was not written. */
  static final String FALLBACK = "fallback";

  /**
   * One thing that a step does.
   *
   * @param use the place of its use in the work's JSON, such as {@code uses.2.stand_ins.0}
   * @param first whether no earlier subpass of the work has this use, so that it shows the load
   */
  record Mark(
      int work,
      String use,
      String step,
      String style,
      String word,
      String detail,
      boolean first,
      boolean last) {}

  private record Place(TypeRef resource, int column) {}

  private final Map<Place, List<Mark>> marks = new HashMap<>();
  private final List<Work> byColumn = new ArrayList<>();

  Marks(FramePlan plan) {
    for (Work work : plan.works()) {
      int start = byColumn.size();
      byColumn.addAll(Collections.nCopies(Math.max(1, work.steps().size()), work));
      for (int i = 0; i < work.uses().size(); i++) {
        image(work, start, work.uses().get(i), "uses." + i);
      }
      for (int i = 0; i < work.buffers().size(); i++) {
        buffer(work, start, work.buffers().get(i).buffer(), "buffers." + i);
      }
    }
  }

  Work work(int column) {
    return byColumn.get(column);
  }

  List<Mark> at(TypeRef resource, int column) {
    return marks.getOrDefault(new Place(resource, column), List.of());
  }

  private void image(Work work, int start, PlannedUse use, String path) {
    Part part = use.part();
    List<Integer> users =
        users(work, step -> step.images().stream().anyMatch(it -> it.part().equals(part)));
    fallbacks(work, start + users.get(0), use, path);
    for (int user : users) {
      FrameStep step = work.steps().isEmpty() ? null : work.steps().get(user);
      String word = step == null ? (part.image().presented() ? "show" : "leave") : word(step, part);
      String style =
          switch (word) {
            case "draw" -> part.attachment().isColor() ? "color" : "depth";
            case "test" -> "depth";
            case "input" -> "input";
            case "tex", "res." -> "sampled";
            case "show", "leave" -> "external";
            default -> use.kind() == PlannedUse.Kind.STORAGE ? "input" : "copy";
          };
      add(
          part.image().type(),
          start + user,
          new Mark(
              work.index(),
              path,
              step == null ? "" : step.name(),
              style,
              word,
              part.isSlice() ? part.name() : "",
              user == users.get(0),
              user == users.get(users.size() - 1)));
    }
  }

  private void fallbacks(Work work, int column, PlannedUse use, String path) {
    use.fill().ifPresent(fill -> fallback(work, column, fill, path + ".fill", "fill", ""));
    for (int i = 0; i < use.sources().size(); i++) {
      fallback(
          work,
          column,
          use.sources().get(i),
          path + ".sources." + i,
          "from",
          "for " + use.part().name());
    }
    for (int i = 0; i < use.standIns().size(); i++) {
      fallback(
          work,
          column,
          use.standIns().get(i),
          path + ".stand_ins." + i,
          "tex",
          "for " + use.part().name());
    }
  }

  private void fallback(
      Work work, int column, PlannedUse use, String path, String word, String detail) {
    add(
        use.part().image().type(),
        column,
        new Mark(work.index(), path, "", FALLBACK, word, detail, true, true));
    fallbacks(work, column, use, path);
  }

  private void buffer(Work work, int start, FrameBuffer buffer, String path) {
    List<Integer> users =
        users(work, step -> step.buffers().stream().anyMatch(it -> it.buffer().equals(buffer)));
    for (int user : users) {
      if (work.steps().isEmpty()) {
        add(
            buffer.type(),
            start,
            new Mark(work.index(), path, "", "external", "host", "", true, true));
        continue;
      }
      FrameStep step = work.steps().get(user);
      Masks masks =
          step.buffers().stream()
              .filter(it -> it.buffer().equals(buffer))
              .findFirst()
              .orElseThrow()
              .masks();
      String style = step.kind() == FrameStep.Kind.TRANSFER ? "copy" : "input";
      String detail =
          masks.stages().contains(Stage.DRAW_INDIRECT)
              ? "indirect"
              : masks.stages().contains(Stage.VERTEX_INPUT) ? "vertices" : "";
      add(
          buffer.type(),
          start + user,
          new Mark(
              work.index(),
              path,
              step.name(),
              style,
              masks.writes() ? "write" : "read",
              detail,
              user == users.get(0),
              true));
    }
  }

  /** The positions of the steps that have a use. The end of the frame has one place for all. */
  private static List<Integer> users(Work work, Predicate<FrameStep> uses) {
    return work.steps().isEmpty()
        ? List.of(0)
        : IntStream.range(0, work.steps().size())
            .filter(i -> uses.test(work.steps().get(i)))
            .boxed()
            .toList();
  }

  private static String word(FrameStep step, Part part) {
    ImageUse use =
        step.images().stream().filter(it -> it.part().equals(part)).findFirst().orElseThrow();
    return switch (use.way()) {
      case ATTACHMENT -> {
        Role role = new Role(requireNonNull(step.subpass()), part.attachment());
        yield role.resolveTarget()
            ? "res."
            : use.writes() ? "draw" : role.input() ? "input" : "test";
      }
      case TEXTURE -> "tex";
      case STORAGE -> use.writes() ? "write" : "read";
      case SOURCE -> "from";
      case DESTINATION -> step.images().size() + step.buffers().size() == 1 ? "clear" : "to";
    };
  }

  private void add(TypeRef resource, int column, Mark mark) {
    marks.computeIfAbsent(new Place(resource, column), place -> new ArrayList<>()).add(mark);
  }
}
