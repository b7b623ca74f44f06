package dev.passwright.processor.report;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Stage;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.renderpass.Dependency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The dependencies of a pass: as arrows under its grid, and as a table of masks and reasons. */
final class DependencyHtml {
  /** Dependencies can grow with the square of the subpasses. */
  private static final int MOST = 200;

  private static final String[] HEADINGS = {
    "Dependency", "Source stages, access", "Destination stages, access", "Reason"
  };

  private DependencyHtml() {}

  /** The last row of the grid. Arrows share a lane where they do not overlap, short ones first. */
  static void arrows(Html html, PassPlan plan) {
    List<Dependency> shown = shown(plan);
    if (shown.isEmpty()) {
      return;
    }
    int columns = plan.pass().subpasses().size() + 2;
    List<Arrow> arrows = new ArrayList<>();
    for (Dependency dependency : shown) {
      int from = dependency.from() == Dependency.EXTERNAL ? 0 : dependency.from() + 1;
      int to = dependency.to() == Dependency.EXTERNAL ? columns - 1 : dependency.to() + 1;
      arrows.add(new Arrow(arrows.size(), dependency, from, to));
    }
    List<List<Arrow>> lanes = new ArrayList<>();
    arrows.sort(Comparator.comparingInt(arrow -> arrow.to() - arrow.from()));
    for (Arrow arrow : arrows) {
      int lane = 0;
      while (lane < lanes.size() && lanes.get(lane).stream().anyMatch(arrow::overlaps)) {
        lane++;
      }
      if (lane == lanes.size()) {
        lanes.add(new ArrayList<>());
      }
      lanes.get(lane).add(arrow);
    }
    html.open("tfoot").open("tr").open("th", "scope", "row").leaf("b", "Dependencies");
    html.leaf("small", "by region", "class", "line local");
    html.leaf("small", "whole image", "class", "line global");
    html.leaf("small", "external", "class", "line external");
    html.close("th").open("td", "colspan", Cells.span(columns), "class", "lanes");
    for (List<Arrow> lane : lanes) {
      html.open("div");
      lane.sort(Comparator.comparingInt(Arrow::from));
      lane.forEach(arrow -> arrow(html, plan, arrow));
      html.close("div");
    }
    html.close("td", "tr", "tfoot");
  }

  /** A dependency between two columns of the grid. */
  private record Arrow(int number, Dependency dependency, int from, int to) {
    /** Two arrows may meet in a column, but a loop needs its column to itself. */
    boolean overlaps(Arrow other) {
      return (from == to || other.from == other.to)
          ? (from <= other.to && other.from <= to)
          : (from < other.to && other.from < to);
    }
  }

  private static void arrow(Html html, PassPlan plan, Arrow arrow) {
    html.open(
        "a",
        "class",
        "arrow " + kind(arrow.dependency()) + (arrow.from() == arrow.to() ? " loop" : ""),
        "href",
        "#dependency-" + arrow.number(),
        "aria-label",
        ends(plan, arrow.dependency()),
        "style",
        "--from:" + arrow.from() + ";--to:" + arrow.to(),
        "data-images",
        images(arrow.dependency()));
    html.leaf("span", Integer.toString(arrow.number()), "class", "number").close("a");
  }

  /** The attachments that a dependency is for. A derived reason lists them ahead of its colon. */
  private static String images(Dependency dependency) {
    return dependency.reasons().stream()
        .filter(reason -> reason.contains(":"))
        .map(reason -> reason.substring(0, reason.indexOf(':')).replace(",", ""))
        .collect(joining(" "));
  }

  /** The place under the grid where the script shows the arrow that the reader points at. */
  static void selection(Html html, PassPlan plan) {
    if (!plan.dependencies().isEmpty()) {
      html.open("div", "id", "selection", "hidden", "hidden").table("sync", HEADINGS).endTable();
      html.close("div");
    }
    html.note("Point at an arrow for its masks and reason. Layouts are shown without _OPTIMAL.");
  }

  static void table(Html html, PassPlan plan) {
    html.section("dependencies", "Dependencies of the render pass");
    List<Dependency> shown = shown(plan);
    if (shown.isEmpty()) {
      html.note("None is needed.");
    } else {
      html.table("sync", HEADINGS);
      for (int i = 0; i < shown.size(); i++) {
        row(html, plan, i, shown.get(i));
      }
      html.endTable().omitted(plan.dependencies().size() - shown.size(), "dependency");
    }
    barriers(html, "Barriers before the pass, on every back end", plan.before());
    barriers(html, "Barriers after the pass, on every back end", plan.after());
    html.open("p", "class", "note").text("Wait for semaphores at ");
    html.constant(plan.waitStages().stream().map(Stage::name).collect(joining(" | ")));
    html.text(".").close("p", "section");
  }

  private static void row(Html html, PassPlan plan, int number, Dependency dependency) {
    html.open("tr", "id", "dependency-" + number, "class", kind(dependency));
    html.open("th", "scope", "row").leaf("span", Integer.toString(number), "class", "number");
    html.leaf("b", ends(plan, dependency)).open("div");
    Cells.flags(html, dependency.byRegion(), dependency.viewLocal());
    html.close("div", "th");
    Cells.masks(html, dependency.src());
    Cells.masks(html, dependency.dst());
    html.open("td");
    dependency.reasons().forEach(reason -> html.leaf("p", reason));
    html.close("td", "tr");
  }

  private static void barriers(Html html, String title, List<Step.ImageBarrier> barriers) {
    if (!barriers.isEmpty()) {
      ScheduleHtml.steps(html.leaf("h3", title), barriers);
    }
  }

  private static List<Dependency> shown(PassPlan plan) {
    return plan.dependencies().stream().limit(MOST).toList();
  }

  private static String kind(Dependency dependency) {
    if (dependency.from() == Dependency.EXTERNAL || dependency.to() == Dependency.EXTERNAL) {
      return "external";
    }
    return dependency.byRegion() ? "local" : "global";
  }

  private static String ends(PassPlan plan, Dependency dependency) {
    return end(plan, dependency.from()) + " → " + end(plan, dependency.to());
  }

  private static String end(PassPlan plan, int subpass) {
    return subpass == Dependency.EXTERNAL
        ? "EXTERNAL"
        : plan.pass().subpasses().get(subpass).name();
  }
}
