package dev.passwright.processor.read;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads attachments, of this pass or of others, and follows their references. */
final class AttachmentReader implements Attachments {
  private final TypeElement pass;
  private final Consumer<Finding> findings;
  private final Map<TypeElement, Attachment> done = new HashMap<>();
  private final List<TypeElement> underWay = new ArrayList<>();

  AttachmentReader(TypeElement pass, Consumer<Finding> findings) {
    this.pass = pass;
    this.findings = findings;
  }

  /** The attachment that a class value names, of any pass. */
  @Override
  public Optional<Attachment> any(TypeMirror type, Site site) {
    Optional<TypeElement> element =
        Types.element(type)
            .filter(e -> Types.has(e, Vocabulary.ATTACHMENT) && Types.passOf(e).isPresent());
    if (element.isEmpty()) {
      findings.accept(
          Tag.NOT_AN_ATTACHMENT.at(
              site,
              site.type().simpleName()
                  + " names "
                  + Types.name(type)
                  + ", which is not an attachment.",
              "Name a type that has @Attachment and is nested in a @RenderPass."));
      return Optional.empty();
    }
    int repeated = underWay.indexOf(element.get());
    if (repeated >= 0) {
      String cycle =
          Stream.concat(underWay.stream().skip(repeated), element.stream())
              .map(each -> Types.ref(each).nestedName())
              .collect(joining(" -> "));
      findings.accept(
          Tag.CYCLE.at(
              site,
              "The format has no source: " + cycle + ".",
              "Give one of them format = ... instead."));
      return Optional.empty();
    }
    return element.map(this::read);
  }

  /** The attachment that a class value names, which has to be of the same pass as the site. */
  @Override
  public Optional<Attachment> own(TypeMirror type, Site site) {
    Optional<Attachment> attachment = any(type, site);
    if (attachment.isEmpty()
        || attachment.get().type().enclosing().equals(site.type().enclosing())) {
      return attachment;
    }
    String name = attachment.get().type().nestedName();
    findings.accept(
        Tag.FOREIGN_ATTACHMENT.at(
            site,
            site.type().simpleName() + " names " + name + ", which belongs to another pass.",
            "Declare an attachment here with continues = "
                + name
                + ".class, or read it with sampled = ...."));
    return Optional.empty();
  }

  Attachment read(TypeElement type) {
    Attachment known = done.get(type);
    if (known == null) {
      underWay.add(type);
      known = parse(type, Values.of(type, Vocabulary.ATTACHMENT).orElseThrow());
      underWay.remove(underWay.size() - 1);
      done.put(type, known);
    }
    return known;
  }

  private Attachment parse(TypeElement type, Values values) {
    Site site = values.site;
    List<Format> formats = values.names("format").stream().distinct().map(Format::new).toList();
    Optional<TypeMirror> shared = values.type("formatOf");
    Optional<TypeMirror> continued = values.type("continues");
    int sources =
        (formats.isEmpty() ? 0 : 1) + (shared.isEmpty() ? 0 : 1) + (continued.isEmpty() ? 0 : 1);
    if (sources != 1) {
      findings.accept(
          Tag.FORMAT_SOURCE.at(
              site.at("format"),
              site.type().simpleName()
                  + (sources == 0 ? " has no format." : " gets its format in more than one way."),
              "Give exactly one of format, formatOf and continues."));
    }
    Attachment formatOf =
        shared.flatMap(t -> own(t, site.at("formatOf"))).map(Attachment::formatRoot).orElse(null);
    Attachment continues = continued.flatMap(t -> continued(t, values)).orElse(null);
    Attachment source = continues != null ? continues : formatOf;
    List<Format> candidates = source != null ? source.formats() : formats;
    return new Attachment(
        site.type(),
        Types.passStem(Types.passOf(type).orElseThrow()),
        candidates,
        formatOf,
        continues,
        continues != null ? continues.samples() : values.integer("samples", 1),
        continues != null ? continues.after() : values.constants("before", Use.class),
        values.constants("after", Use.class),
        values.constant("load", Load.AUTO),
        values.constant("stencilLoad", Load.AUTO),
        values.constant("store", Store.AUTO),
        values.constant("stencilStore", Store.AUTO),
        values.list("clear", Number.class).stream().map(Number::doubleValue).toList(),
        values.integer("clearStencil", 0),
        ReversedDepth.fills(type, candidates));
  }

  private Optional<Attachment> continued(TypeMirror type, Values values) {
    Site site = values.site;
    String name = site.type().simpleName();
    for (String member : List.of("samples", "before")) {
      if (values.has(member)) {
        findings.accept(
            Tag.BAD_CONTINUES.at(
                site.at(member),
                name + " continues " + Types.name(type) + ", which decides its " + member + ".",
                "Remove " + member + "."));
      }
    }
    Optional<Attachment> source = any(type, site.at("continues"));
    if (source.isPresent() && passesThrough(source.get(), site.type().enclosing())) {
      findings.accept(
          Tag.BAD_CONTINUES.at(
              site.at("continues"),
              name + " continues " + Types.name(type) + ", whose image this pass already has.",
              "Subpasses share an attachment by naming it. For the frame before, use before = ATTACHMENT."));
      return Optional.empty();
    }
    return source;
  }

  private static boolean passesThrough(Attachment attachment, TypeRef pass) {
    return attachment.type().enclosing().equals(pass)
        || (attachment.continues() != null && passesThrough(attachment.continues(), pass));
  }

  /** The passes whose attachments were read. */
  List<TypeElement> passes() {
    return done.keySet().stream().flatMap(type -> Types.passOf(type).stream()).distinct().toList();
  }

  /** Reports two attachments of the pass that are one image. */
  void checkDistinct(List<Attachment> attachments) {
    Map<Attachment, Attachment> images = new HashMap<>();
    for (Attachment attachment : attachments) {
      Attachment other = images.putIfAbsent(attachment.origin(), attachment);
      if (other != null) {
        findings.accept(
            Tag.BAD_CONTINUES.at(
                attachment.site("continues"),
                pass.getSimpleName()
                    + " has one image as both "
                    + other.name()
                    + " and "
                    + attachment.name()
                    + ".",
                "Remove one of them."));
      }
    }
  }
}
