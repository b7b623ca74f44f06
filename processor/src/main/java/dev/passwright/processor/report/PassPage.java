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
    Page.warnings(html, warnings);
    GridHtml.write(html, plan);
    TrafficHtml.write(html, plan);
    DependencyHtml.table(html, plan);
    HandBackHtml.write(html, plan);
    ScheduleHtml.write(html, plan);
    return Page.of("pass", pass.name(), html.close("main"));
  }
}
