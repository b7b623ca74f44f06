package dev.passwright.processor.read.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.model.frame.PassForms;
import dev.passwright.processor.read.ReversedDepth;
import dev.passwright.processor.read.Types;
import dev.passwright.processor.read.Values;
import dev.passwright.processor.read.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the images, slices and buffers of a frame, and finds those that steps name. */
final class Resources {
  private static final int MOST_NAMED = 8;

  /** More than a slice has members to choose. */
  private static final int DEEPEST_SLICE = 8;

  private final String frame;
  private final Stem stem;
  private final Consumer<Finding> out;
  private final Map<TypeRef, TypeElement> declared = new LinkedHashMap<>();
  private final Map<TypeRef, FrameImage> images = new HashMap<>();
  private final Map<TypeRef, Part> parts = new LinkedHashMap<>();
  private final Map<TypeRef, FrameBuffer> buffers = new LinkedHashMap<>();
  private final Map<TypeRef, Optional<TypeRef>> formatLinks = new HashMap<>();

  Resources(TypeElement frame, List<TypeElement> types, Consumer<Finding> out) {
    this.frame = frame.getSimpleName().toString();
    this.stem = Types.stem(frame, "", "");
    this.out = out;
    types.forEach(type -> declared.put(Types.ref(type), type));
    declared.forEach(
        (ref, type) -> {
          if (Types.has(type, FrameWords.IMAGE)) {
            parts.put(ref, Part.whole(image(type)));
          }
          Values.of(type, FrameWords.SLICE)
              .flatMap(this::slice)
              .ifPresent(it -> parts.put(ref, it));
          Values.of(type, FrameWords.BUFFER)
              .ifPresent(
                  it ->
                      buffers.put(
                          ref, new FrameBuffer(ref, it.one("hostReads", Boolean.class, false))));
        });
  }

  List<FrameImage> images() {
    return parts.values().stream().filter(part -> !part.isSlice()).map(Part::image).toList();
  }

  Map<TypeRef, Part> parts() {
    return parts;
  }

  List<FrameBuffer> buffers() {
    return List.copyOf(buffers.values());
  }

  Part part(Attachment attachment) {
    return requireNonNull(parts.get(attachment.type()));
  }

  /** The image or slice that a class value has to name. */
  Optional<Part> part(TypeMirror type, Site site) {
    return find(type, site, "an image or slice", FrameWords.IMAGE, FrameWords.SLICE)
        .map(it -> parts.get(Types.ref(it)));
  }

  /** The buffer that a class value has to name. */
  Optional<FrameBuffer> buffer(TypeMirror type, Site site) {
    return find(type, site, "a buffer", FrameWords.BUFFER).map(it -> buffers.get(Types.ref(it)));
  }

  /** Hands on the part or the buffer that a class value has to name. */
  void either(TypeMirror type, Site site, Consumer<Part> ifPart, Consumer<FrameBuffer> ifBuffer) {
    Optional<TypeRef> ref =
        find(
                type,
                site,
                "an image, slice or buffer",
                FrameWords.IMAGE,
                FrameWords.SLICE,
                FrameWords.BUFFER)
            .map(Types::ref);
    ref.map(parts::get).ifPresent(ifPart);
    ref.map(buffers::get).ifPresent(ifBuffer);
  }

  private Optional<TypeElement> find(
      TypeMirror type, Site site, String what, String... annotations) {
    Optional<TypeElement> found =
        Types.element(type)
            .map(it -> declared.get(Types.ref(it)))
            .filter(it -> Stream.of(annotations).anyMatch(annotation -> Types.has(it, annotation)));
    if (found.isEmpty()) {
      String names =
          Stream.of(annotations)
              .map(it -> "@" + it.substring(Vocabulary.PREFIX.length()))
              .collect(joining(" or "));
      out.accept(
          Tag.WRONG_RESOURCE.at(
              site,
              site.type().simpleName()
                  + " names "
                  + Types.element(type)
                      .map(Types::ref)
                      .filter(declared::containsKey)
                      .map(TypeRef::simpleName)
                      .orElseGet(() -> Types.name(type))
                  + " in "
                  + site.path().get(0)
                  + ", which is not "
                  + what
                  + " of "
                  + frame
                  + ".",
              "Name a type that has " + names + " and is nested in " + frame + "."));
    }
    return found;
  }

  /** A slice has its own members, and those of the slices between it and its image. */
  private Optional<Part> slice(Values values) {
    Site of = values.site.at("of");
    List<Values> chain = new ArrayList<>(List.of(values));
    Optional<TypeElement> next =
        find(
            values.requiredType("of"), of, "an image or slice", FrameWords.IMAGE, FrameWords.SLICE);
    while (next.isPresent() && !Types.has(next.get(), FrameWords.IMAGE)) {
      if (chain.size() > DEEPEST_SLICE) {
        out.accept(
            Tag.CYCLE.at(
                of,
                of.type().simpleName() + " is a slice of slices that do not lead to an image.",
                "Name a type with @FrameImage in of."));
        return Optional.empty();
      }
      Values outer = Values.of(next.get(), FrameWords.SLICE).orElseThrow();
      chain.add(outer);
      next = outer.type("of").flatMap(this::imageOrSlice);
    }
    return next.map(this::image)
        .map(
            image ->
                new Part(
                    PassForms.renamed(image.attachment(), values.site.type()),
                    image,
                    index(chain, "mip"),
                    index(chain, "layer"),
                    side(chain),
                    flag(chain, "compare"),
                    flag(chain, "stencil")));
  }

  private Index index(List<Values> chain, String member) {
    List<Values> choosing = chain.stream().filter(it -> it.integer(member, -1) != -1).toList();
    Site site = chain.get(0).site;
    if (choosing.size() > 1 && choosing.get(0).site.equals(site)) {
      out.accept(
          Tag.BAD_SLICE.at(
              site.at(member),
              site.type().simpleName()
                  + " chooses a "
                  + member
                  + " of "
                  + choosing.get(1).site.type().simpleName()
                  + ", which is one already.",
              "Remove " + member + ", or slice the whole image."));
    }
    return choosing.isEmpty() ? Index.ALL : Index.of(choosing.get(0).integer(member, -1));
  }

  private Part.Side side(List<Values> chain) {
    List<String> swaps =
        chain.stream()
            .flatMap(
                values ->
                    Stream.of("previousFrame", "previousTurn")
                        .filter(it -> values.one(it, Boolean.class, false)))
            .toList();
    Site site = chain.get(0).site;
    if (swaps.size() > 1) {
      out.accept(
          Tag.BAD_SLICE.at(
              site.at(swaps.get(1)),
              site.type().simpleName()
                  + " goes back twice, with "
                  + swaps.get(0)
                  + " and "
                  + swaps.get(1)
                  + ", but the targets keep only one earlier image.",
              "Keep one of them."));
    }
    return swaps.isEmpty()
        ? Part.Side.CURRENT
        : swaps.contains("previousFrame") ? Part.Side.PREVIOUS_FRAME : Part.Side.PREVIOUS_TURN;
  }

  private static boolean flag(List<Values> chain, String member) {
    return chain.stream().anyMatch(it -> it.one(member, Boolean.class, false));
  }

  private Optional<TypeElement> imageOrSlice(TypeMirror type) {
    return Types.element(type)
        .map(it -> declared.get(Types.ref(it)))
        .filter(it -> Types.has(it, FrameWords.IMAGE) || Types.has(it, FrameWords.SLICE));
  }

  private FrameImage image(TypeElement type) {
    TypeRef ref = Types.ref(type);
    FrameImage known = images.get(ref);
    if (known == null) {

      known = parse(type, Values.of(type, FrameWords.IMAGE).orElseThrow());

      images.put(ref, known);
    }
    return known;
  }

  private FrameImage parse(TypeElement image, Values values) {
    Site site = values.site;
    String name = site.type().simpleName();
    List<Format> formats = values.names("format").stream().distinct().map(Format::new).toList();
    Optional<TypeMirror> shared = values.type("formatOf");
    if (formats.isEmpty() == shared.isEmpty()) {
      out.accept(
          Tag.FORMAT_SOURCE.at(
              site.at("format"),
              name
                  + (formats.isEmpty()
                      ? " has no format."
                      : " gets its format in more than one way."),
              "Give exactly one of format and formatOf."));
    }
    if (values.has("scale") && !values.list("size", Number.class).isEmpty()) {
      out.accept(
          Tag.BAD_IMAGE.at(
              site.at("scale"), name + " has both a scale and a size.", "Keep one of them."));
    }
    Attachment formatOf =
        shared.flatMap(type -> formatSource(type, site.at("formatOf"))).orElse(null);
    boolean cube = values.one("cube", Boolean.class, false);
    List<Format> candidates = formatOf == null ? formats : formatOf.formats();
    List<Double> clear =
        values.list("clear", Number.class).stream().map(Number::doubleValue).toList();
    return new FrameImage(
        PassForms.declared(
            site.type(),
            stem,
            candidates,
            formatOf,
            values.integer("samples", 1),
            values.constants("before", Use.class),
            values.constants("after", Use.class),
            clear.isEmpty() && ReversedDepth.fills(image, candidates) ? List.of(0.0) : clear,
            values.integer("clearStencil", 0)),
        values.one("scale", Number.class, 1).doubleValue(),
        values.list("size", Number.class).stream().map(Number::intValue).toList(),
        values.integer("mips", 1),
        values.integer("layers", cube ? 6 : 1),
        cube,
        values.one("array", Boolean.class, false),
        values.one("kept", Boolean.class, false),
        values
            .type("orElse")
            .flatMap(
                type ->
                    find(
                        type,
                        site.at("orElse"),
                        "an image or slice",
                        FrameWords.IMAGE,
                        FrameWords.SLICE))
            .map(Types::ref)
            .orElse(null));
  }

  /** The image at the end of a chain of formatOf. A cycle is reported at the last one declared. */
  private Optional<Attachment> formatSource(TypeMirror type, Site site) {
    Optional<TypeRef> next =
        find(type, site, "an image or slice", FrameWords.IMAGE, FrameWords.SLICE).map(Types::ref);
    Set<TypeRef> passed = new LinkedHashSet<>();
    while (next.isPresent() && passed.add(next.get())) {
      TypeRef at = next.get();
      next = formatLinks.computeIfAbsent(at, this::formatLink);
      if (next.isEmpty()) {
        return Optional.ofNullable(declared.get(at))
            .filter(it -> Types.has(it, FrameWords.IMAGE))
            .map(it -> image(it).attachment().formatRoot());
      }
    }
    if (passed.contains(site.type())
        && passed.stream()
            .allMatch(
                it ->
                    it.equals(site.type())
                        || images.containsKey(it)
                        || Types.has(requireNonNull(declared.get(it)), FrameWords.SLICE))) {
      String cycle =
          passed.stream().limit(MOST_NAMED).map(TypeRef::simpleName).collect(joining(" -> "))
              + (passed.size() > MOST_NAMED ? " -> ... -> " : " -> ")
              + next.orElseThrow().simpleName();
      out.accept(
          Tag.CYCLE.at(
              site,
              "The format has no source: " + cycle + ".",
              "Give one of them format = ... instead."));
    }
    return Optional.empty();
  }

  private Optional<TypeRef> formatLink(TypeRef part) {
    TypeElement type = requireNonNull(declared.get(part));
    return Values.of(type, FrameWords.IMAGE)
        .flatMap(values -> values.type("formatOf"))
        .or(() -> Values.of(type, FrameWords.SLICE).flatMap(values -> values.type("of")))
        .flatMap(this::imageOrSlice)
        .map(Types::ref);
  }
}
