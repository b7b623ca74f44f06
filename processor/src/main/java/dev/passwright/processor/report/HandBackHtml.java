package dev.passwright.processor.report;

import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.image.HandBack;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.List;

/** The waits from one frame to the next for the images that several passes share. */
final class HandBackHtml {
  private HandBackHtml() {}

  static void write(Html html, PassPlan plan) {
    List<ImagePlan> images =
        plan.images().values().stream()
            .filter(it -> HandBack.isAwaited(it) || HandBack.of(it.attachment()).isPresent())
            .toList();
    if (images.isEmpty()) {
      return;
    }
    html.section("hand-back", "Hand-back to the next frame");
    html.table("sync", "Attachment", "Source stages, access", "Reason");
    for (ImagePlan image : images) {
      html.open("tr").open("th", "scope", "row").leaf("b", image.attachment().name()).close("th");
      HandBack.of(image.attachment()).ifPresentOrElse(it -> given(html, it), () -> awaited(html));
      html.close("tr");
    }
    html.endTable().close("section");
  }

  private static void given(Html html, HandBack handBack) {
    Cells.masks(html, handBack.src());
    String first = handBack.to().type().enclosing().simpleName();
    html.leaf("td", first + " waits for this use when it begins in the next frame.");
  }

  private static void awaited(Html html) {
    html.leaf("td", "By the image's usage");
    html.leaf(
        "td",
        "A pass that continues it may leave it for a copy or a compute shader. Each begin waits for"
            + " those with a memory barrier, if the usage allows them.");
  }
}
