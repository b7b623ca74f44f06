package dev.passwright.processor.report.frame;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.model.frame.Turns;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.report.Controls;
import dev.passwright.processor.report.Html;
import dev.passwright.processor.report.Page;
import java.util.List;

/** The page of a declared frame. What depends on the path or the window is left to its script. */
public final class StepsPage {
  private static final String[] HEADINGS = {
    "Image or buffer", "Source stages, access", "Destination stages, access", "Reason"
  };

  private StepsPage() {}

  /** The whole page. */
  public static String of(FramePlan plan, List<Finding> warnings) {
    DeclaredFrame frame = plan.frame();
    String summary =
        String.join(
            " · ",
            Html.count(frame.images().size(), "image"),
            Html.count(frame.steps().size(), "step"),
            Html.count(plan.passes().size(), "render pass"),
            warnings.isEmpty() ? "no warnings" : Html.count(warnings.size(), "warning"));
    Html html = Page.header("Frame", frame.type(), summary).open("main");
    Page.warnings(html, warnings);
    steps(html, plan);
    memory(html, frame);
    barriers(html, plan);
    html.close("main").data("plan", FrameJson.forPage(plan));
    return Page.of(
        "frame",
        frame.name(),
        html,
        "frame.css",
        "frame-path.js",
        "frame-memory.js",
        "frame-view.js");
  }

  private static void steps(Html html, FramePlan plan) {
    html.section("grid", "Images by steps").open("div", "class", "controls");
    html.open("select", "id", "moment", "aria-label", "Frame");
    html.leaf("option", "A later frame", "value", "later")
        .leaf("option", "The first frame", "value", "first")
        .close("select");
    for (Node node : plan.frame().allNodes()) {
      if (node.control().repeated() && node.control().turns() == Control.RUNTIME) {
        Turns turns = Turns.of(node);
        String most = turns.follows() ? Integer.toString(turns.count()) : "";
        html.open("label").text("Turns of " + node.name() + " ");
        html.open(
                "input",
                "type",
                "number",
                "data-turns",
                node.name(),
                "min",
                "0",
                "max",
                most,
                "value",
                turns.follows() ? most : "2")
            .close("label");
      }
    }
    html.leaf("span", "", "id", "tally", "role", "status").close("div");
    html.open("noscript").note("Barriers, loads and memory need JavaScript.").close("noscript");
    StepGrid.write(html, plan);
    html.open("p", "class", "note")
        .leaf("span", "barrier", "class", "key waits")
        .leaf("span", "lifetime", "class", "key life");
    html.text("Untick a step to see the frame without it. Point at a step for all that it uses.")
        .close("p");
    html.open("div", "id", "selection").table("sync", HEADINGS).endTable().close("div", "section");
  }

  private static void memory(Html html, DeclaredFrame frame) {
    html.section("memory", "Memory").open("div", "class", "controls");
    Controls.window(
        html,
        frame.images().stream()
            .anyMatch(it -> it.attachment().samples() == Attachment.RUNTIME_SAMPLES));
    for (FrameImage image : frame.images()) {
      if (image.runtimeSize()) {
        html.open("span").text(image.name() + " ");
        Controls.size(html, "-" + image.name(), " of " + image.name(), "1024", "1024");
        html.close("span");
      }
    }
    html.close("div")
        .open("div", "class", "columns")
        .open("div", "class", "card bars")
        .leaf("p", "", "id", "saving");
    bar(html, "With sharing", "shared");
    bar(html, "Without sharing", "apart");
    html.leaf("div", "", "id", "map", "role", "img", "aria-label", "Shared memory over the frame");
    html.leaf("small", "The shared memory, from the first step to the end of the frame.")
        .close("div");
    html.table("figures", "Image", "Memory", "Size", "Bytes").endTable().close("div");
    html.note(
        "Counted, not measured: without padding or compression. A run-time format counts as 4 bytes. The places in memory hold for every path.");
    html.close("section");
  }

  private static void bar(Html html, String title, String id) {
    html.open("div", "class", "bar", "id", id).leaf("span", title).leaf("b", "");
    html.open("div").leaf("i", "", "class", "loaded").close("div", "div");
  }

  private static void barriers(Html html, FramePlan plan) {
    html.section("barriers", "Barriers on this path").table("sync", HEADINGS).endTable();
    html.leaf("p", "", "class", "omitted").open("p", "class", "note");
    html.text(
        "The masks serve every path. Layouts are shown without _OPTIMAL, as render pass objects leave them. Wait for semaphores at ");
    html.constant(plan.waitStages().stream().sorted().map(Stage::name).collect(joining(" | ")));
    html.text(".").close("p", "section");
  }
}
