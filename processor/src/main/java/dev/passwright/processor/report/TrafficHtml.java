package dev.passwright.processor.report;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.PassPlan;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The section on bytes per frame. Figures are written for one pixel, and the page's script scales
 * them. Each is a list with one term for each pass, as the passes of a frame may differ in size.
 */
final class TrafficHtml {
  private static final String EVERYTHING = "Storing everything";

  private TrafficHtml() {}

  static void write(Html html, PassPlan plan) {
    PassModel pass = plan.pass();
    List<Traffic> own = List.of(Traffic.of(pass));
    List<Traffic> everything = List.of(Traffic.storingEverything(pass));
    start(html, pass.hasRuntimeSamples(), own, everything);
    bar(html, "Render pass", own);
    ScheduleHtml.variants(plan)
        .forEach(
            (title, schedule) -> {
              if (schedule.refusal().isEmpty()) {
                bar(html, title, List.of(Traffic.of(schedule)));
              }
            });
    bar(html, EVERYTHING, everything);
    html.close("div").table("figures", "Attachment", "Loaded", "Stored", "Not stored");
    for (Attachment attachment : pass.attachments()) {
      html.open("tr").leaf("th", attachment.name(), "scope", "row");
      figures(html, 0, Traffic.of(pass, attachment), Traffic.storingEverything(pass, attachment));
    }
    end(html);
  }

  static void write(Html html, PassListModel frame) {
    List<PassModel> passes = frame.passes();
    List<Traffic> own = passes.stream().map(Traffic::of).toList();
    List<Traffic> everything = passes.stream().map(Traffic::storingEverything).toList();
    start(html, passes.stream().anyMatch(PassModel::hasRuntimeSamples), own, everything);
    bar(html, "Render passes", own);
    bar(html, EVERYTHING, everything);
    html.close("div").table("figures", "Pass", "Own size", "Loaded", "Stored", "Not stored");
    for (int i = 0; i < passes.size(); i++) {
      String name = passes.get(i).name();
      html.open("tr").leaf("th", name, "scope", "row").open("td");
      Controls.size(html, "-" + i, " of " + name, "", "");
      figures(html.close("td"), i, own.get(i), everything.get(i));
    }
    end(html);
  }

  private static void start(
      Html html, boolean samples, List<Traffic> own, List<Traffic> everything) {
    html.section("traffic", "Bytes per frame").open("div", "class", "controls");
    Controls.window(html, samples);
    html.close("div").open("noscript").note("These figures need JavaScript.").close("noscript");
    html.open("div", "class", "columns").open("div", "class", "card bars");
    html.open(
        "p",
        "id",
        "saving",
        "data-own",
        terms(own, Traffic::both),
        "data-everything",
        terms(everything, Traffic::both));
    html.close("p");
  }

  private static void bar(Html html, String title, List<Traffic> traffic) {
    html.open("div", "class", "bar").leaf("span", title);
    html.leaf("b", "", "data-bytes", terms(traffic, Traffic::both)).open("div");
    html.leaf("i", "", "class", "loaded", "data-bar", terms(traffic, Traffic::loaded));
    html.leaf("i", "", "class", "stored", "data-bar", terms(traffic, Traffic::stored));
    html.close("div", "div");
  }

  private static void figures(Html html, int pass, Traffic own, Traffic everything) {
    Traffic.Bytes spared =
        new Traffic.Bytes(
            everything.stored().fixed() - own.stored().fixed(),
            everything.stored().perSample() - own.stored().perSample());
    for (Traffic.Bytes bytes : List.of(own.loaded(), own.stored(), spared)) {
      html.leaf("td", "", "data-bytes", term(pass, bytes));
    }
    html.close("tr");
  }

  private static void end(Html html) {
    html.endTable().close("div").open("p", "class", "note");
    html.leaf("span", "loaded", "class", "key loaded")
        .leaf("span", "stored", "class", "key stored");
    html.text(
        "Counted from load and store operations, not measured: without compression, padding or"
            + " texture reads. A run-time format counts as 4 bytes.");
    html.close("p", "section");
  }

  private static String terms(List<Traffic> passes, Function<Traffic, Traffic.Bytes> part) {
    return IntStream.range(0, passes.size())
        .mapToObj(i -> term(i, part.apply(passes.get(i))))
        .collect(joining(" "));
  }

  private static String term(int pass, Traffic.Bytes bytes) {
    return pass + ":" + bytes.fixed() + ":" + bytes.perSample();
  }
}
