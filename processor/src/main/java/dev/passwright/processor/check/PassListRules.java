package dev.passwright.processor.check;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Rules on the order of a list's passes, and on how each leaves an image for the next. */
final class PassListRules {
  private PassListRules() {}

  static void check(PassListModel frame, Consumer<Finding> out) {
    // For each image, by the attachment that first has it: the attachment that last had it.
    Map<Attachment, Attachment> latest = new LinkedHashMap<>();
    List<TypeRef> order = frame.passes().stream().map(PassModel::type).toList();
    Map<String, TypeRef> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < order.size(); i++) {
      PassModel pass = frame.passes().get(i);
      Site site = Site.of(frame.type(), "value", i);
      TypeRef other = names.putIfAbsent(pass.stem().name(), pass.type());
      if (other != null) {
        out.accept(
            Tag.NAME_CLASH.at(
                site,
                pass.type().qualifiedName()
                    + " and "
                    + other.qualifiedName()
                    + " would give members of the same name.",
                "Set @RenderPass(name = ...) on one."));
      }
      for (Attachment texture : pass.textures()) {
        taken(pass, "samples", texture, order, i, latest, site, out);
      }
      for (Attachment attachment : pass.attachments()) {
        if (attachment.continues() != null) {
          taken(pass, "continues", attachment.continues(), order, i, latest, site, out);
        }
        latest.put(attachment.origin(), attachment);
      }
    }
    latest.forEach((first, last) -> nextFrame(frame, order, first, last, out));
  }

  private static void taken(
      PassModel pass,
      String verb,
      Attachment source,
      List<TypeRef> order,
      int position,
      Map<Attachment, Attachment> latest,
      Site site,
      Consumer<Finding> out) {
    TypeRef producer = source.type().enclosing();
    String start = pass.name() + " " + verb + " " + source.type().nestedName() + ", but ";
    int at = order.indexOf(producer);
    Attachment last = latest.get(source.origin());
    if (at > position || (at < 0 && verb.equals("continues"))) {
      // A texture may be drawn once, outside the frame; what is continued changes in each frame.
      out.accept(
          Tag.FRAME_ORDER.at(
              site,
              start + producer.simpleName() + (at < 0 ? " is not in the frame." : " comes later."),
              "Put " + producer.simpleName() + ".class before " + pass.name() + ".class."));
    } else if (last != null && !last.equals(source)) {
      out.accept(
          Tag.FRAME_HANDOVER.at(
              site,
              start + last.type().nestedName() + " is the last to have had that image.",
              "Name " + last.type().nestedName() + ".class there, or change the order."));
    }
  }

  private static void nextFrame(
      PassListModel frame,
      List<TypeRef> order,
      Attachment first,
      Attachment last,
      Consumer<Finding> out) {
    // A pass alone may leave an image for one use and find it after another: the user is between.
    boolean loads =
        first.aspects().stream()
            .anyMatch(aspect -> first.mayLoad(aspect) || !first.load(aspect).discards());
    if (first.equals(last) || !loads || !first.before().equals(Set.of(Use.ATTACHMENT))) {
      return;
    }
    if (!last.after().equals(first.before())
        && !(last.after().isEmpty() && onlyReads(frame, order, last))) {
      out.accept(
          Tag.FRAME_HANDOVER.at(
              Site.of(frame.type(), "value", order.indexOf(last.type().enclosing())),
              first.type().nestedName()
                  + " loads what the frame before left for "
                  + first.before()
                  + ", but "
                  + last.type().nestedName()
                  + (last.after().isEmpty()
                      ? " does not keep it."
                      : " leaves it for " + last.after() + "."),
              "Give the after of "
                  + last.name()
                  + " and the before of "
                  + first.name()
                  + " the same uses."));
    }
  }

  private static boolean onlyReads(
      PassListModel frame, List<TypeRef> order, Attachment attachment) {
    PassModel pass = frame.passes().get(order.indexOf(attachment.type().enclosing()));
    return attachment.before().equals(Set.of(Use.ATTACHMENT))
        && attachment.aspects().stream()
            .allMatch(a -> Ops.of(pass, attachment, a).store() == Store.NONE);
  }
}
