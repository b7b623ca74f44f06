package dev.passwright.integration.property.generating;

import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Resolve;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a declaration means with a run-time sample count of 1: draws go to the resolve targets. */
public final class OneSample {
  private final Declaration pass;
  private final Map<String, String> targets = new HashMap<>();
  private final Map<String, Attachment> sources = new HashMap<>();

  private OneSample(Declaration pass) {
    this.pass = pass;
    for (Subpass subpass : pass.subpasses()) {
      for (Resolve it : subpass.resolves()) {
        if (pass.attachment(it.from()).hasRuntimeSamples()) {
          targets.put(it.from(), it.to());
          sources.put(it.to(), pass.attachment(it.from()));
        }
      }
    }
  }

  public static Declaration of(Declaration pass) {
    var form = new OneSample(pass);
    return new Declaration(
        pass.name(),
        pass.pass(),
        pass.attachments().stream().map(form::attachment).toList(),
        pass.subpasses().stream().map(form::subpass).toList());
  }

  /** A target starts as its source would have. */
  private Attachment attachment(Attachment it) {
    Attachment source = sources.get(it.name());
    if (source == null) {
      return it;
    }
    Written written = it.written().without("load", "stencilLoad");
    for (Aspect aspect : pass.aspects(source)) {
      written.add(aspect == Aspect.STENCIL ? "stencilLoad" : "load", pass.start(source, aspect));
    }
    return new Attachment(it.name(), written);
  }

  private Subpass subpass(Subpass it) {
    Written written = it.written().without("color", "depth", "resolve");
    for (String role : List.of("color", "depth")) {
      it.written()
          .names(role)
          .forEach(name -> written.addClass(role, targets.getOrDefault(name, name)));
    }
    it.resolves().stream()
        .filter(resolve -> !targets.containsKey(resolve.from()))
        .forEach(resolve -> written.add("resolve", resolve.written()));
    return new Subpass(it.name(), written);
  }
}
