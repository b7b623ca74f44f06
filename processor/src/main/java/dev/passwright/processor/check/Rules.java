package dev.passwright.processor.check;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs every rule on a pass or frame. */
public final class Rules {
  private Rules() {}

  /** All findings of a pass. Waste is only looked for in a pass that is otherwise right. */
  public static List<Finding> check(PassModel pass, List<Finding> fromReading) {
    List<Finding> findings = new ArrayList<>(fromReading);
    Consumer<Finding> out = findings::add;
    PassRules.check(pass, out);
    BoundTextureRules.check(pass, out);
    for (Attachment attachment : pass.attachments()) {
      if (!attachment.formats().isEmpty()) {
        FormatRules.check(attachment, out);
        ContentRules.check(pass, attachment, out);
      }
    }
    for (Subpass subpass : pass.subpasses()) {
      SubpassRules.check(subpass, out);
      subpass.resolves().forEach(resolve -> ResolveRules.check(subpass, resolve, out));
      subpass.dependencies().forEach(dependency -> DependencyRules.check(dependency, out));
    }
    if (findings.isEmpty()) {
      pass.attachments().forEach(attachment -> WasteRules.check(pass, attachment, out));
    }
    return findings;
  }

  /** All findings of a frame. */
  public static List<Finding> check(PassListModel frame, List<Finding> fromReading) {
    List<Finding> findings = new ArrayList<>(fromReading);
    if (findings.isEmpty()) {
      PassListRules.check(frame, findings::add);
    }
    return findings;
  }
}
