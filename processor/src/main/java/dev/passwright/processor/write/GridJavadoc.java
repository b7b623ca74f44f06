package dev.passwright.processor.write;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Touch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A pass as a Javadoc table of attachments by subpasses. */
final class GridJavadoc {
  /** A wider table cannot be read in a tool tip, and would grow with the square of the pass. */
  private static final int MOST_COLUMNS = 12;

  private GridJavadoc() {}

  /**
   * The HTML. Names are Java identifiers, so they hold nothing that HTML or Javadoc would act on.
   */
  static String of(PassPlan plan) {
    PassModel pass = plan.pass();
    boolean grid = pass.subpasses().size() <= MOST_COLUMNS;
    StringBuilder html =
        new StringBuilder("<table>\n<caption>Attachments by subpasses</caption>\n");
    html.append("<tr><th>Attachment</th><th>Load</th>");
    if (grid) {
      pass.subpasses().forEach(subpass -> html.append("<th>" + subpass.name() + "</th>"));
    } else {
      html.append("<th>Uses</th>");
    }
    html.append("<th>Store</th></tr>\n");
    for (ImagePlan image : plan.images().values()) {
      html.append("<tr><th>" + image.attachment().name() + "</th>\n");
      html.append(cell(ops(image, ops -> ops.load().name()) + "<br>from " + image.initialLayout()));
      if (grid) {
        Map<Integer, Touch> touches = new HashMap<>();
        image.touches().forEach(touch -> touches.put(touch.index(), touch));
        for (Subpass subpass : pass.subpasses()) {
          Touch touch = touches.get(subpass.index());
          String idle = plan.preserved(subpass).contains(image.attachment()) ? "preserved" : "";
          html.append(
              cell(touch == null ? idle : Touch.words(touch.role()) + "<br>" + touch.layout()));
        }
      } else {
        html.append(
            cell(
                image.touches().stream()
                    .map(touch -> touch.role().subpass().name() + ": " + Touch.words(touch.role()))
                    .collect(joining("<br>\n  "))));
      }
      html.append(cell(ops(image, ops -> ops.store().name()) + "<br>to " + image.finalLayout()))
          .append("</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  private static String ops(ImagePlan image, Function<Ops, String> op) {
    List<String> ops =
        image.ops().entrySet().stream()
            .filter(entry -> image.attachment().has(entry.getKey()))
            .map(entry -> op.apply(entry.getValue()))
            .distinct()
            .toList();
    return String.join(", stencil ", ops);
  }

  private static String cell(String content) {
    return "  <td>" + content + "</td>\n";
  }
}
