package dev.passwright.processor.report;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The pieces that several tables of a page have in common. */
public final class Cells {
  private Cells() {}

  /** Starts a table with a column of names and so many of equal width, up to its first heading. */
  static void startGrid(Html html, String corner, int columns) {
    html.open("div", "class", "card");
    html.open("table", "class", "grid", "style", "--columns:" + columns).open("thead").open("tr");
    html.leaf("th", corner, "scope", "col");
  }

  /** The heading of an image's row. */
  public static void image(Html html, String name, Attachment attachment, String remark) {
    html.open("th", "scope", "row").leaf("b", name);
    html.open(
        "span", "title", attachment.formats().stream().map(Format::name).collect(joining(", ")));
    html.constant(attachment.formats().get(0).name()).close("span");
    List<String> remarks = new ArrayList<>();
    if (attachment.multisampled()) {
      int samples = attachment.samples();
      remarks.add(samples == Attachment.RUNTIME_SAMPLES ? "run-time samples" : samples + "×");
    }
    if (!remark.isEmpty()) {
      remarks.add(remark);
    }
    html.leaf("small", String.join(" · ", remarks)).close("th");
  }

  /** Columns that do not use an image, with a line through them if its contents live on. */
  static void idle(Html html, int span, String word) {
    if (span > 0) {
      html.open("td", "colspan", span(span), "class", word.isEmpty() ? "" : "preserved");
      (word.isEmpty() ? html : html.leaf("small", word)).close("td");
    }
  }

  public static String span(int columns) {
    return columns == 1 ? "" : Integer.toString(columns);
  }

  static Html layout(Html html, Layout layout) {
    return html.constant(layout.name().replace("_OPTIMAL", ""));
  }

  /** The load or the store operation, and that of stencil where it differs. */
  static void ops(
      Html html, Attachment attachment, Ops main, Ops stencil, Function<Ops, Enum<?>> op) {
    Format format = attachment.formats().get(0);
    Enum<?> first = op.apply(attachment.mainAspect() == Aspect.STENCIL ? stencil : main);
    html.leaf("span", first.name(), "class", "op " + first.name());
    Enum<?> second = op.apply(stencil);
    if (format.has(Aspect.STENCIL) && !second.equals(first)) {
      html.text(" ").leaf("span", "stencil " + second.name(), "class", "op " + second.name());
    }
  }

  /** One side of a dependency or barrier. */
  static void masks(Html html, Masks masks) {
    html.open("td", "class", "masks").open("div", "class", "stages");
    masks.stages().forEach(stage -> html.constant(stage.name()));
    html.close("div").open("div", "class", "access");
    masks.access().forEach(access -> html.constant(access.name()));
    (masks.access().isEmpty() ? html.leaf("small", "no access") : html).close("div", "td");
  }

  static void flags(Html html, boolean byRegion, boolean viewLocal) {
    if (byRegion) {
      html.leaf("span", "BY_REGION", "class", "op");
    }
    if (viewLocal) {
      html.leaf("span", "VIEW_LOCAL", "class", "op");
    }
  }
}
