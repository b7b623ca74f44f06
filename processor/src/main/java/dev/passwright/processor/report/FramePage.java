package dev.passwright.processor.report;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The page of a frame: each image on its way through the passes. Nothing on it depends on the order
 * of a pass's members, which a class file does not keep.
 */
final class FramePage {
  private FramePage() {}

  /** The page. Only the passes that have a page of their own are links. */
  static String of(PassListModel frame, Predicate<String> hasPage) {
    List<PassModel> passes = frame.passes();
    Map<Attachment, Map<Integer, List<Attachment>>> images = images(passes);
    String summary = Html.count(passes.size(), "pass") + " · " + Html.count(images.size(), "image");
    Html html = Page.header("Frame", frame.type(), summary).open("main");
    Cells.startGrid(html.section("grid", "Images by passes"), "Image", passes.size());
    for (PassModel pass : passes) {
      String name = pass.type().qualifiedName();
      html.open("th", "scope", "col").open("b");
      (hasPage.test(name) ? html.link(pass.name(), name) : html.text(pass.name())).close("b");
      html.leaf("small", Html.count(pass.subpasses().size(), "subpass")).close("th");
    }
    html.close("tr", "thead").open("tbody");
    images.forEach((image, uses) -> row(html, passes, image, uses));
    html.endTable().close("section");
    TrafficHtml.write(html, frame);
    return Page.of("frame", frame.type().simpleName(), html.close("main"));
  }

  /** For each image, by its first attachment, the attachments that stand for it in each pass. */
  private static Map<Attachment, Map<Integer, List<Attachment>>> images(List<PassModel> passes) {
    Map<Attachment, Map<Integer, List<Attachment>>> images = new LinkedHashMap<>();
    for (int i = 0; i < passes.size(); i++) {
      List<Attachment> used = new ArrayList<>(passes.get(i).roles().keySet());
      used.sort(Comparator.comparing(attachment -> attachment.type().qualifiedName()));
      for (Attachment attachment : used) {
        images
            .computeIfAbsent(attachment.origin(), image -> new TreeMap<>())
            .computeIfAbsent(i, pass -> new ArrayList<>())
            .add(attachment);
      }
    }
    return images;
  }

  private static void row(
      Html html, List<PassModel> passes, Attachment image, Map<Integer, List<Attachment>> uses) {
    Cells.image(html.open("tr"), image.type().nestedName(), image, "");
    int next = 0;
    for (Map.Entry<Integer, List<Attachment>> use : uses.entrySet()) {
      Cells.idle(html, use.getKey() - next, next == 0 ? "" : "kept");
      html.open("td");
      use.getValue().forEach(attachment -> use(html, passes.get(use.getKey()), attachment));
      html.close("td");
      next = use.getKey() + 1;
    }
    Cells.idle(html, passes.size() - next, "");
    html.close("tr");
  }

  private static void use(Html html, PassModel pass, Attachment attachment) {
    List<Role> roles = pass.roles(attachment);
    if (roles.isEmpty()) {
      html.leaf("small", "unused");
    } else if (roles.stream().noneMatch(Role::attached)) {
      html.open("div", "class", "use sampled").leaf("b", "sampled").close("div");
    } else {
      boolean loaded =
          attachment.aspects().stream()
              .anyMatch(a -> Ops.of(pass, attachment, a).load() == Load.LOAD);
      boolean stored =
          attachment.aspects().stream()
              .anyMatch(a -> Ops.of(pass, attachment, a).store() == Store.STORE);
      boolean written = attachment.aspects().stream().anyMatch(a -> pass.writes(attachment, a));
      html.open("div", "class", "use " + (attachment.isColor() ? "color" : "depth"));
      html.leaf("b", written ? "written" : "read");
      if (loaded) {
        html.leaf("span", "LOAD", "class", "op LOAD");
      }
      if (stored) {
        html.text(" ").leaf("span", "STORE", "class", "op STORE");
      }
      if (stored || loaded) {
        html.leaf(
            "small",
            "then " + attachment.exit().stream().map(Use::name).sorted().collect(joining(", ")));
      } else {
        html.leaf("small", "neither loaded nor stored");
      }
      html.close("div");
    }
  }
}
