package dev.passwright.processor.report;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.PassPlan;
import java.util.List;

/** The page of a pass. */
final class PassPage {
  private PassPage() {}

  static String of(PassPlan plan, List<Finding> warnings) {
    PassModel pass = plan.pass();
    String summary =
        String.join(
            " · ",
            Html.count(pass.attachments().size(), "attachment"),
            Html.count(pass.subpasses().size(), "subpass"),
            Html.count(plan.dependencies().size(), "dependency"),
            warnings.isEmpty() ? "no warnings" : Html.count(warnings.size(), "warning"));
    Html html = Page.header("Pass", pass.type(), summary).open("main");
    if (!warnings.isEmpty()) {
      html.section("warnings", "Warnings");
      warnings.forEach(warning -> warning(html, warning));
      html.close("section");
    }
    GridHtml.write(html, plan);
    TrafficHtml.write(html, plan);
    DependencyHtml.table(html, plan);
    HandBackHtml.write(html, plan);
    ScheduleHtml.write(html, plan);
    return Page.of("pass", pass.name(), html.close("main"));
  }

  private static void warning(Html html, Finding warning) {
    html.open("p", "class", "warning").leaf("b", warning.tag().title());
    html.leaf("span", warning.text()).close("p");
  }
}
