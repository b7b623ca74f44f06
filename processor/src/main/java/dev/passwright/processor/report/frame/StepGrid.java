package dev.passwright.processor.report.frame;

import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedImage;
import dev.passwright.processor.plan.frame.Work;
import dev.passwright.processor.plan.image.Usage;
import dev.passwright.processor.report.Cells;
import dev.passwright.processor.report.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The grid of images and buffers by steps, with a last column for what follows the frame. */
final class StepGrid {
  /** With more columns they are narrow, and their names stand upright. */
  private static final int MOST_WIDE = 10;

  /** No row is started beyond this area, which keeps the largest frame quick to open. */
  private static final int MOST_CELLS = 50_000;

  private final Html html;
  private final FramePlan plan;
  private final List<FrameStep> steps;
  private final Marks marks;
  private final int columns;

  private StepGrid(Html html, FramePlan plan) {
    this.html = html;
    this.plan = plan;
    steps = plan.frame().steps();
    marks = new Marks(plan);
    columns = steps.size() + 1;
  }

  static void write(Html html, FramePlan plan) {
    new StepGrid(html, plan).write();
  }

  private void write() {
    DeclaredFrame frame = plan.frame();
    html.open("div", "class", "card");
    html.open(
        "table",
        "class",
        "grid frame" + (columns > MOST_WIDE ? " dense" : ""),
        "style",
        "--columns:" + columns);
    html.open("colgroup")
        .open("col")
        .open("col", "span", Integer.toString(steps.size()))
        .open("col")
        .close("colgroup")
        .open("thead");
    int depth = steps.stream().mapToInt(step -> step.controls().size() - 1).max().orElse(0);
    IntStream.range(0, depth).forEach(this::groups);
    html.open("tr", "class", "names").leaf("th", "Image", "scope", "col");
    for (int i = 0; i < columns; i++) {
      html.open(
          "th",
          "scope",
          "col",
          "tabindex",
          "0",
          "data-work",
          Integer.toString(marks.work(i).index()));
      if (i < steps.size()) {
        label(steps.get(i).control(), steps.get(i).kind().name().toLowerCase(Locale.ROOT));
      } else {
        html.open("div").leaf("b", "After").close("div");
      }
      html.close("th");
    }
    html.close("tr", "thead").open("tbody");
    int rows = MOST_CELLS / columns;
    frame.images().stream().limit(rows).forEach(this::image);
    frame.buffers().stream().limit(Math.max(0, rows - frame.images().size())).forEach(this::buffer);
    html.close("tbody");
    passes();
    html.close("table", "div")
        .omitted(frame.images().size() + frame.buffers().size() - rows, "row");
  }

  /** The groups of one depth, each over its steps. */
  private void groups(int depth) {
    List<Optional<Control>> around = new ArrayList<>();
    steps.forEach(
        step ->
            around.add(
                step.controls().stream()
                    .limit(step.controls().size() - 1L)
                    .skip(depth)
                    .findFirst()));
    around.add(Optional.empty());
    html.open("tr").leaf("th", "");
    runs(
        around,
        (group, span) -> {
          html.open(
              group.isPresent() ? "th" : "td",
              "colspan",
              Cells.span(span),
              "class",
              group.isPresent() ? "group" : "");
          group.ifPresent(control -> label(control, ""));
          html.close(group.isPresent() ? "th" : "td");
        });
    html.close("tr");
  }

  private void label(Control control, String kind) {
    String name = control.owner().simpleName();
    String tag = control.skippable() ? "label" : "div";
    html.open(tag, "data-node", name);
    if (control.skippable()) {
      html.open("input", "type", "checkbox", "checked", "checked", "data-run", name);
    }
    html.leaf("b", name)
        .open("small")
        .text(kind)
        .leaf("span", "", "class", "turns")
        .close("small", tag);
  }

  private void image(FrameImage image) {
    PlannedImage planned = plan.image(image);
    Cells.image(
        html.open("tr", "data-image", image.name()),
        image.name(),
        image.attachment(),
        remarks(planned));
    List<Work> works = plan.works();
    int first = planned.lasts() ? 0 : planned.firstWork();
    int last = planned.lasts() ? works.size() : planned.usage().isEmpty() ? -1 : planned.lastWork();
    cells(image.type(), first, last);
  }

  private void buffer(FrameBuffer buffer) {
    html.open("tr", "data-image", buffer.name()).open("th", "scope", "row");
    html.leaf("b", buffer.name()).leaf("small", "buffer").close("th");
    cells(buffer.type(), 0, -1);
  }

  private String remarks(PlannedImage planned) {
    FrameImage image = planned.image();
    List<String> remarks = new ArrayList<>();
    if (!image.size().isEmpty() || image.scale() != 1) {
      remarks.add(Part.whole(image).sizeInWords());
    }
    if (image.mips() != 1) {
      remarks.add(image.mips() == FrameImage.ALL_MIPS ? "all mips" : image.mips() + " mips");
    }
    if (image.layers() > 1) {
      remarks.add(
          image.cube() ? Html.count(image.layers() / 6, "cube") : image.layers() + " layers");
    }
    plan.frame()
        .previous(image)
        .ifPresent(side -> remarks.add(side == Part.Side.PREVIOUS_FRAME ? "history" : "ping-pong"));
    if (image.kept() || planned.usage().contains(Usage.TRANSIENT_ATTACHMENT)) {
      remarks.add(image.kept() ? "kept" : "transient");
    }
    Optional.ofNullable(image.orElse())
        .ifPresent(other -> remarks.add("or else " + other.simpleName()));
    return String.join(" · ", remarks);
  }

  /** A line runs through the works of a lifetime. Neighbours without marks are one cell. */
  private void cells(TypeRef resource, int firstWork, int lastWork) {
    record Cell(int column, boolean alive) {}
    List<Cell> row = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      int work = marks.work(i).index();
      row.add(
          new Cell(
              marks.at(resource, i).isEmpty() ? -1 : i, work >= firstWork && work <= lastWork));
    }
    runs(
        row,
        (cell, span) -> {
          html.open("td", "colspan", Cells.span(span), "class", cell.alive ? "preserved" : "");
          marks.at(resource, cell.column).forEach(this::mark);
          html.close("td");
        });
    html.close("tr");
  }

  private void mark(Marks.Mark mark) {
    html.open(
        "div",
        "class",
        "use " + mark.style() + (mark.first() ? " first" : "") + (mark.last() ? " last" : ""),
        "data-work",
        Integer.toString(mark.work()),
        "data-use",
        mark.use(),
        "data-step",
        mark.step(),
        "hidden",
        mark.style().equals(Marks.FALLBACK) ? "hidden" : "");
    html.leaf("b", mark.word())
        .leaf("small", mark.detail())
        .leaf("div", "", "class", "ops")
        .close("div");
  }

  /** A bracket under the subpasses of each render pass. */
  private void passes() {
    html.open("tfoot").open("tr").open("th", "scope", "row").leaf("b", "Render passes").close("th");
    runs(
        IntStream.range(0, columns).mapToObj(marks::work).toList(),
        (work, span) -> {
          html.open("td", "colspan", Cells.span(span));
          if (plan.pass(work).isPresent()) {
            html.leaf("div", "", "class", "bracket", "title", work.name());
          }
          html.close("td");
        });
    html.close("tr", "tfoot");
  }

  /** Hands on each run of equal neighbours, with its length. */
  private static <T> void runs(List<T> items, BiConsumer<T, Integer> action) {
    int start = 0;
    for (int end = 1; end <= items.size(); end++) {
      if (end == items.size() || !items.get(end).equals(items.get(start))) {
        action.accept(items.get(start), end - start);
        start = end;
      }
    }
  }
}
