package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the subpasses of one pass. A broken reference is reported and becomes a hole. */
public final class SubpassReader {
  private final List<TypeElement> subpasses;
  private final Attachments attachments;
  private final Consumer<Finding> findings;

  public SubpassReader(
      List<TypeElement> subpasses, Attachments attachments, Consumer<Finding> findings) {
    this.subpasses = subpasses;
    this.attachments = attachments;
    this.findings = findings;
  }

  public Subpass read(int index) {
    Values values = Values.of(subpasses.get(index), Vocabulary.SUBPASS).orElseThrow();
    List<Slot> colors = slots(values, "color");
    List<Slot> inputs = slots(values, "input");
    int inputCount = length(values, "input");
    Optional<Attachment> stencil = optional(values, "stencilInput");
    if (stencil.isPresent()) {
      inputs.add(new Slot(inputCount++, stencil.get(), true));
    }
    return new Subpass(
        values.site.type(),
        index,
        colors,
        length(values, "color"),
        inputs,
        inputCount,
        optional(values, "depth").orElse(null),
        values.constant("depthAccess", AspectAccess.AUTO),
        values.constant("stencilAccess", AspectAccess.AUTO),
        values.annotations("resolve").stream().flatMap(each -> resolve(each).stream()).toList(),
        slots(values, "sampled"),
        values.names("contents").contains("SECONDARY"),
        values.integer("viewMask", 0),
        values.annotations("dependencies").stream()
            .flatMap(each -> dependency(each, index).stream())
            .toList());
  }

  private Optional<Attachment> optional(Values values, String member) {
    return values
        .type(member)
        .filter(type -> !Types.is(type, Vocabulary.UNUSED))
        .flatMap(type -> attachments.own(type, values.site.at(member)));
  }

  private int length(Values values, String member) {
    int length = values.types(member).size();
    if (length > PassModel.LIMIT) {
      findings.accept(
          Tag.TOO_LARGE.at(
              values.site.at(member),
              values.site.type().simpleName() + " has " + length + " entries in " + member + ".",
              "The limit is " + PassModel.LIMIT + ": split the subpass."));
    }
    return length;
  }

  private List<Slot> slots(Values values, String member) {
    List<Slot> slots = new ArrayList<>();
    List<TypeMirror> types = values.types(member);
    for (int i = 0; i < types.size(); i++) {
      Site site = values.site.at(member, i);
      Optional<Attachment> attachment;
      if (member.equals("sampled")) {
        attachment = attachments.any(types.get(i), site);
      } else {
        attachment =
            Types.is(types.get(i), Vocabulary.UNUSED)
                ? Optional.empty()
                : attachments.own(types.get(i), site);
      }
      if (attachment.isPresent()) {
        slots.add(new Slot(i, attachment.get()));
      }
    }
    return slots;
  }

  private Optional<Resolve> resolve(Values values) {
    Optional<Attachment> from =
        attachments.own(values.requiredType("from"), values.site.at("from"));
    Optional<Attachment> to = attachments.own(values.requiredType("to"), values.site.at("to"));
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Resolve(
            values.site,
            from.get(),
            to.get(),
            values.constant("mode", ResolveMode.AUTO),
            values.constant("stencilMode", ResolveMode.AUTO)));
  }

  private Optional<DeclaredDependency> dependency(Values values, int index) {
    Optional<TypeMirror> from = values.type("from");
    Optional<TypeMirror> to = values.type("to");
    String name = values.site.type().simpleName();
    if (from.isPresent() == to.isPresent()) {
      return badEnd(
          values.site,
          "A dependency of "
              + name
              + (from.isPresent() ? " has both from and to." : " has neither from nor to."),
          name + " is one end: set exactly one of them to the other.");
    }
    int source = index;
    if (to.isPresent() && !Types.is(to.get(), Vocabulary.EXTERNAL)) {
      return badEnd(
          values.site.at("to"),
          name
              + " has a dependency to "
              + Types.name(to.get())
              + ", but to takes only External.class.",
          "Declare it on the later subpass, with from = " + name + ".class.");
    }
    if (from.isPresent() && Types.is(from.get(), Vocabulary.EXTERNAL)) {
      source = DeclaredDependency.EXTERNAL;
    } else if (from.isPresent()) {
      source = Types.element(from.get()).map(subpasses::indexOf).orElse(-1);
      if (source < 0 || source > index) {
        return badEnd(
            values.site.at("from"),
            name
                + " waits for "
                + Types.name(from.get())
                + (source < 0 ? ", which is no subpass of this pass." : ", which comes later."),
            "Name an earlier subpass, " + name + " itself, or External.class.");
      }
    }
    return Optional.of(
        new DeclaredDependency(
            values.site,
            source,
            to.isPresent() ? DeclaredDependency.EXTERNAL : index,
            scope(values, "src"),
            scope(values, "dst"),
            values.one("byRegion", Boolean.class, false)));
  }

  private static Masks scope(Values values, String side) {
    return new Masks(
        values.constants(side + "Stage", Stage.class),
        values.constants(side + "Access", Access.class));
  }

  private Optional<DeclaredDependency> badEnd(Site site, String problem, String fix) {
    findings.accept(Tag.BAD_DEPENDENCY_END.at(site, problem, fix));
    return Optional.empty();
  }
}
