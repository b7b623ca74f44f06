package dev.passwright.processor.check;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rules on a pass as a whole: its views, its descriptor set and its names. */
final class PassRules {
  private PassRules() {}

  static void check(PassModel pass, Consumer<Finding> out) {
    views(pass, out);
    if (pass.inputSet() < 0) {
      out.accept(
          Tag.BAD_INPUT_SET.at(
              Site.of(pass.type(), "inputSet"),
              pass.name() + " has inputSet = " + pass.inputSet() + ".",
              "Descriptor sets are numbered from 0."));
    }
    names(pass, out);
    hiddenNames(pass, out);
  }

  private static void views(PassModel pass, Consumer<Finding> out) {
    Optional<Subpass> multiview =
        pass.subpasses().stream().filter(subpass -> subpass.viewMask() != 0).findFirst();
    for (Subpass subpass : pass.subpasses()) {
      if (multiview.isPresent() && subpass.viewMask() == 0) {
        out.accept(
            Tag.MIXED_VIEW_MASKS.at(
                subpass.site("viewMask"),
                multiview.get().name() + " has a viewMask, but " + subpass.name() + " has none.",
                "Give every subpass a viewMask, or none. viewMask = 1 is the first view alone."));
      }
    }
    int seen = 0;
    for (int i = 0; i < pass.correlatedViews().size(); i++) {
      int mask = pass.correlatedViews().get(i);
      Site site = Site.of(pass.type(), "correlatedViews", i);
      if (multiview.isEmpty()) {
        out.accept(
            Tag.BAD_CORRELATION
                .at(
                    site,
                    pass.name() + " correlates views, but no subpass has a viewMask.",
                    "Give the subpasses a viewMask, or remove correlatedViews.")
                .citing("VkRenderPassCreateInfo-pNext-02515"));
        return;
      }
      if ((seen & mask) != 0) {
        out.accept(
            Tag.BAD_CORRELATION
                .at(
                    site,
                    pass.name()
                        + " has view "
                        + Integer.numberOfTrailingZeros(seen & mask)
                        + " in two masks of correlatedViews.",
                    "Merge those masks.")
                .citing("VkRenderPassMultiviewCreateInfo-pCorrelationMasks-00841"));
      }
      seen |= mask;
    }
  }

  private static void names(PassModel pass, Consumer<Finding> out) {
    // Case is ignored because members fold it, and so do the file systems that hold the classes.
    Map<String, String> images = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    images.put("OnlyDepth", "Passwright's clearOnlyDepth");
    images.put("OnlyStencil", "Passwright's clearOnlyStencil");
    for (Attachment attachment : pass.roles().keySet()) {
      Site site =
          pass.textures().contains(attachment)
              ? pass.roles(attachment).get(0).subpass().site("sampled")
              : attachment.site();
      claim(images, Labels.of(pass, attachment), attachment.type(), site, out);
    }
    Map<String, String> states = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    String recorder = pass.stem().name() + "Recorder";
    for (String prefix : List.of("In", "Drawing")) {
      if (recorder.startsWith(prefix)) {
        states.put(recorder.substring(prefix.length()), "the generated " + recorder);
      }
    }
    for (Subpass subpass : pass.subpasses()) {
      claim(states, subpass.name(), subpass.type(), subpass.site(), out);
    }
  }

  /** A type in the default package has no longer name to get past a nested one that hides it. */
  private static void hiddenNames(PassModel pass, Consumer<Finding> out) {
    Set<String> nested = new HashSet<>(List.of("Builder", "Ended", "NeedsSamples"));
    for (Subpass subpass : pass.subpasses()) {
      nested.add("In" + Labels.upper(subpass.name()));
      nested.add("Drawing" + Labels.upper(subpass.name()));
    }
    List<TypeRef> named = new ArrayList<>(List.of(pass.type()));
    pass.textures().forEach(texture -> named.add(texture.type()));
    for (Attachment attachment : pass.attachments()) {
      nested.add("Needs" + Labels.upper(attachment.name()) + "Format");
      nested.add("Needs" + Labels.upper(attachment.name()) + "Source");
      Stream.ofNullable(attachment.continues()).forEach(source -> named.add(source.type()));
    }
    for (TypeRef type : named) {
      String outermost = type.names().get(0);
      if (type.packageName().isEmpty() && nested.contains(outermost)) {
        out.accept(
            Tag.NAME_CLASH.at(
                Site.of(pass.type()),
                outermost
                    + " is in the default package, where a generated type of that name would hide it.",
                "Move it into a package, or rename it."));
      }
    }
  }

  private static void claim(
      Map<String, String> taken, String name, TypeRef type, Site site, Consumer<Finding> out) {
    String other = taken.putIfAbsent(name, type.nestedName());
    if (other != null) {
      out.accept(
          Tag.NAME_CLASH.at(
              site,
              type.nestedName() + " and " + other + " would give members of the same name.",
              "Rename " + type.simpleName() + ", in more than its case."));
    }
  }
}
