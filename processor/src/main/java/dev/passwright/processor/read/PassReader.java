package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.ProducerRules;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.BoundTexture;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Reads a pass. What is wrong with its shape or references goes to the findings. */
public final class PassReader {
  private PassReader() {}

  /**
   * The pass, as far as it can be made out.
   *
   * @throws UnresolvedException if an annotation names what the compiler does not know yet
   */
  public static PassModel read(TypeElement type, SourceOrder order, Consumer<Finding> out) {
    Set<TypeElement> named = new LinkedHashSet<>();
    PassModel pass = readAlone(type, order, named, out);
    ProducerRules.check(pass, producers(type, named, order), out);
    return pass;
  }

  /**
   * The {@code named} passes, and those that they name in turn. Their subpasses may be out of order
   * in a class file, and their faults are reported when they are compiled.
   */
  private static Map<TypeRef, PassModel> producers(
      TypeElement consumer, Set<TypeElement> named, SourceOrder order) {
    Map<TypeRef, PassModel> producers = new HashMap<>();
    Set<TypeElement> seen = new HashSet<>(Set.of(consumer));
    Deque<TypeElement> open = new ArrayDeque<>(named);
    while (!open.isEmpty()) {
      TypeElement next = open.pop();
      if (seen.add(next)) {
        try {
          producers.put(Types.ref(next), readAlone(next, order, open, finding -> {}));
        } catch (UnresolvedException ignored) {
          // Its subpasses may name passes that are not on this class path. Its attachments suffice.
        }
      }
    }
    return producers;
  }

  /** Reads one pass, and adds to {@code named} the passes whose attachments it names. */
  private static PassModel readAlone(
      TypeElement type, SourceOrder order, Collection<TypeElement> named, Consumer<Finding> out) {
    Values values = Values.of(type, Vocabulary.RENDER_PASS).orElseThrow();
    TypeRef ref = values.site.type();
    Stem stem = Types.passStem(type);
    Types.withEnclosing(type).forEach(each -> Types.checkNameable(each, out));
    if (!SourceVersion.isIdentifier(stem.name())
        || stem.name().codePoints().anyMatch(Character::isIdentifierIgnorable)) {
      out.accept(
          Tag.BAD_NAME.at(
              values.site.at("name"),
              "The name of " + ref.simpleName() + " cannot start the name of a class.",
              "Use a Java identifier, such as \"" + ref.simpleName() + "\"."));
    }
    List<TypeElement> attachmentTypes =
        members(type, order, Vocabulary.ATTACHMENT, "attachments", out);
    List<TypeElement> subpassTypes = members(type, order, Vocabulary.SUBPASS, "subpasses", out);
    if (Math.max(attachmentTypes.size(), subpassTypes.size()) > PassModel.LIMIT) {
      return PassModel.of(ref, stem, List.of(), List.of(), List.of(), 0);
    }
    if (subpassTypes.isEmpty()) {
      out.accept(
          Tag.NO_SUBPASS.at(
              values.site,
              ref.simpleName() + " has no subpass.",
              "Nest a type with @Subpass in it."));
    }
    // What is wrong in another pass's attachment is reported when that pass is read.
    AttachmentReader attachmentReader =
        new AttachmentReader(
            type,
            finding -> {
              if (finding.tag() == Tag.CYCLE || finding.site().type().enclosing().equals(ref)) {
                out.accept(finding);
              }
            });
    List<Attachment> attachments = attachmentTypes.stream().map(attachmentReader::read).toList();
    attachmentReader.checkDistinct(attachments);
    subpassTypes.forEach(subpass -> FrameOnlyMembers.refuse(subpass, out));
    SubpassReader subpassReader = new SubpassReader(subpassTypes, attachmentReader, out);
    List<Subpass> subpasses =
        IntStream.range(0, subpassTypes.size()).mapToObj(subpassReader::read).toList();
    List<BoundTexture> bound =
        values.annotations("bind").stream()
            .flatMap(each -> bound(each, attachmentReader).stream())
            .toList();
    named.addAll(attachmentReader.passes());
    return PassModel.of(
            ref,
            stem,
            attachments,
            subpasses,
            values.list("correlatedViews", Number.class).stream().map(Number::intValue).toList(),
            values.integer("inputSet", 0))
        .binding(bound);
  }

  private static Optional<BoundTexture> bound(Values values, Attachments attachments) {
    return attachments
        .any(values.requiredType("value"), values.site.at("value"))
        .map(
            attachment ->
                new BoundTexture(
                    values.site,
                    attachment,
                    values.one("array", Boolean.class, false),
                    values.one("stencil", Boolean.class, false),
                    values.one("compare", Boolean.class, false)));
  }

  /** Reports an attachment or subpass that no pass will read. */
  public static void checkMember(TypeElement member, Consumer<Finding> out) {
    Site site = Site.of(Types.ref(member));
    String name = member.getSimpleName().toString();
    boolean inFrame =
        Types.withEnclosing(member).stream()
            .skip(1)
            .anyMatch(outer -> Types.has(outer, Vocabulary.FRAME));
    boolean stepOfFrame = inFrame && !Types.has(member, Vocabulary.ATTACHMENT);
    if (Types.passOf(member).isEmpty() && !stepOfFrame) {
      out.accept(
          Tag.NOT_IN_PASS.at(
              site,
              name + " is not directly inside a pass.",
              inFrame
                  ? "In a frame, declare it with @FrameImage."
                  : "Nest it in a type that has @RenderPass."));
    }
  }

  private static List<TypeElement> members(
      TypeElement pass,
      SourceOrder order,
      String annotation,
      String plural,
      Consumer<Finding> out) {
    List<TypeElement> members =
        order.members(pass).stream().filter(m -> Types.has(m, annotation)).toList();
    for (TypeElement member : members) {
      if (annotation.equals(Vocabulary.SUBPASS) && Types.has(member, Vocabulary.ATTACHMENT)) {
        out.accept(
            Tag.BAD_DECLARATION.at(
                Site.of(Types.ref(member)),
                member.getSimpleName() + " is both an attachment and a subpass.",
                "Declare a type for each."));
      } else {
        Types.checkNameable(member, out);
      }
    }
    if (members.size() > PassModel.LIMIT) {
      out.accept(
          Tag.TOO_LARGE.at(
              Site.of(Types.ref(members.get(PassModel.LIMIT))),
              pass.getSimpleName() + " has " + members.size() + " " + plural + ".",
              "The limit is " + PassModel.LIMIT + ": split it into several passes."));
    }
    return members;
  }
}
