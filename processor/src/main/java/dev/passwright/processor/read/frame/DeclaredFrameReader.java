package dev.passwright.processor.read.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.read.SourceOrder;
import dev.passwright.processor.read.Types;
import dev.passwright.processor.read.Values;
import dev.passwright.processor.read.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads a declared frame. What is wrong with its shape or references goes to the findings. */
public final class DeclaredFrameReader {
  private static final List<String> RESOURCES =
      List.of(FrameWords.IMAGE, FrameWords.SLICE, FrameWords.BUFFER);
  private static final List<String> STEPS =
      List.of(Vocabulary.SUBPASS, FrameWords.COMPUTE, FrameWords.TRANSFER);

  private final Consumer<Finding> out;
  private final SourceOrder order;
  private final StepReader steps;

  private DeclaredFrameReader(Resources resources, SourceOrder order, Consumer<Finding> out) {
    this.order = order;
    this.out = out;
    this.steps = new StepReader(resources, out);
  }

  /** Whether a type with {@code @Frame} nests its steps, and does not list passes. */
  public static boolean declaresSteps(TypeElement frame) {
    return Values.of(frame, Vocabulary.FRAME).filter(it -> it.types("value").isEmpty()).isPresent();
  }

  /**
   * The frame, as far as it can be made out.
   *
   * @throws dev.passwright.processor.read.UnresolvedException if an annotation names what the
   *     compiler does not know yet
   */
  public static DeclaredFrame read(TypeElement type, SourceOrder order, Consumer<Finding> out) {
    Values values = Values.of(type, Vocabulary.FRAME).orElseThrow();
    Types.withEnclosing(type).forEach(each -> Types.checkNameable(each, out));
    List<TypeElement> members = members(type, order).toList();
    members.stream()
        .filter(it -> hasAny(it, RESOURCES) || holdsSteps(it))
        .forEach(it -> checkShape(it, out));
    List<TypeElement> declared = members.stream().filter(it -> hasAny(it, RESOURCES)).toList();
    List<TypeElement> running = members.stream().filter(DeclaredFrameReader::holdsSteps).toList();
    boolean fits =
        fits(type, declared, "images, slices and buffers", out)
            && fits(type, running, "steps and groups", out);
    if (running.isEmpty()) {
      out.accept(
          Tag.BAD_FRAME.at(
              values.site.at("value"),
              type.getSimpleName() + " has no step and no pass.",
              "Nest types with @Subpass, @Compute or @Transfer in it, or list its passes in order."));
    }
    Resources resources = new Resources(type, fits ? declared : List.of(), out);
    return new DeclaredFrame(
        values.site.type(),
        Types.stem(type, "", ""),
        resources.images(),
        resources.parts(),
        resources.buffers(),
        fits ? new DeclaredFrameReader(resources, order, out).nodes(type, List.of()) : List.of(),
        values.integer("inputSet", 0),
        values.list("correlatedViews", Number.class).stream().map(Number::intValue).toList());
  }

  /** Reports a type with one of {@link FrameWords#ALL} that no frame will read. */
  public static void checkMember(TypeElement member, Consumer<Finding> out) {
    Optional<TypeElement> owner =
        Types.withEnclosing(member).stream()
            .skip(1)
            .filter(DeclaredFrameReader::isOwner)
            .findFirst();
    Site site = Site.of(Types.ref(member));
    String name = member.getSimpleName().toString();
    if (owner.isEmpty() || !Types.has(owner.get(), Vocabulary.FRAME)) {
      out.accept(
          Tag.NOT_IN_FRAME.at(
              site,
              name
                  + " is a part of a frame, but is "
                  + owner
                      .map(it -> "inside the pass " + it.getSimpleName())
                      .orElse("not inside one")
                  + ".",
              "Nest it in a type that has @Frame."));
    } else if (!hasAny(member, RESOURCES) && !holdsSteps(member)) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              site,
              name + " is skipped or repeated, but is no step and holds none.",
              "Add @Subpass, @Compute or @Transfer, or nest steps in it."));
    }
  }

  /** Reports what is nested in a frame that lists passes, and would be ignored. */
  public static void checkList(TypeElement frame, SourceOrder order, Consumer<Finding> out) {
    Values values = Values.of(frame, Vocabulary.FRAME).orElseThrow();
    Stream.concat(
            members(frame, order)
                .filter(it -> hasAny(it, RESOURCES) || hasAny(it, STEPS))
                .map(it -> it.getSimpleName().toString()),
            Stream.of("inputSet", "correlatedViews").filter(values::has))
        .findFirst()
        .ifPresent(
            name ->
                out.accept(
                    Tag.BAD_FRAME.at(
                        values.site.at("value"),
                        frame.getSimpleName()
                            + " lists passes, and also has "
                            + name
                            + ", which only a frame with steps of its own can have.",
                        "Remove the list, or move " + name + " into a pass or another frame.")));
  }

  private List<Node> nodes(TypeElement parent, List<Control> around) {
    List<Node> nodes = new ArrayList<>();
    for (TypeElement type :
        order.members(parent).stream().filter(it -> !isOwner(it) && holdsSteps(it)).toList()) {
      Optional<Values> repeat = Values.of(type, FrameWords.REPEAT);
      Control control =
          new Control(
              Types.ref(type),
              Types.has(type, FrameWords.SKIPPABLE),
              repeat.isPresent(),
              repeat.map(it -> it.integer("value", Control.AUTO)).orElse(Control.AUTO),
              repeat.map(it -> it.one("descending", Boolean.class, false)).orElse(false));
      List<Control> controls = Stream.concat(around.stream(), Stream.of(control)).toList();
      if (!hasAny(type, STEPS)) {
        nodes.add(new Group(control, nodes(type, controls)));
        continue;
      }
      nodes.add(steps.read(type, controls));
      if (inner(type).anyMatch(DeclaredFrameReader::holdsSteps)) {
        out.accept(
            Tag.BAD_DECLARATION.at(
                Site.of(control.owner()),
                type.getSimpleName() + " is a step, and also holds steps.",
                "Put them side by side in a type that is only a group."));
      }
    }
    return nodes;
  }

  private static void checkShape(TypeElement type, Consumer<Finding> out) {
    Types.checkNameable(type, out);
    List<String> roles =
        Stream.of(
                RESOURCES,
                STEPS,
                hasAny(type, RESOURCES)
                    ? List.of(FrameWords.REPEAT, FrameWords.SKIPPABLE)
                    : List.<String>of())
            .flatMap(List::stream)
            .filter(annotation -> Types.has(type, annotation))
            .map(annotation -> "@" + annotation.substring(Vocabulary.PREFIX.length()))
            .toList();
    Site site = Site.of(Types.ref(type));
    if (roles.size() > 1) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              site,
              type.getSimpleName()
                  + " has "
                  + String.join(" and ", roles)
                  + ", which do not go together.",
              "Declare a type for each image, slice, buffer and step. Only steps and groups are skipped or repeated."));
    } else if (!type.getTypeParameters().isEmpty() && !Types.has(type, Vocabulary.SUBPASS)) {
      out.accept(
          Tag.BAD_DECLARATION.at(
              site,
              type.getSimpleName() + " has type parameters, which a declaration cannot use.",
              "Remove them."));
    }
  }

  private static boolean fits(
      TypeElement frame, List<TypeElement> members, String plural, Consumer<Finding> out) {
    if (members.size() > DeclaredFrame.LIMIT) {
      out.accept(
          Tag.TOO_LARGE.at(
              Site.of(Types.ref(members.get(DeclaredFrame.LIMIT))),
              frame.getSimpleName() + " has " + members.size() + " " + plural + ".",
              "The limit is "
                  + DeclaredFrame.LIMIT
                  + ": use @Repeat, or split it into several frames."));
    }
    return members.size() <= DeclaredFrame.LIMIT;
  }

  /** The nested types at any depth, but for passes and frames of their own. */
  private static Stream<TypeElement> members(TypeElement type, SourceOrder order) {
    return order.members(type).stream()
        .filter(it -> !isOwner(it))
        .flatMap(member -> Stream.concat(Stream.of(member), members(member, order)));
  }

  private static Stream<TypeElement> inner(TypeElement type) {
    return ElementFilter.typesIn(type.getEnclosedElements()).stream().filter(it -> !isOwner(it));
  }

  private static boolean isOwner(TypeElement type) {
    return Types.has(type, Vocabulary.RENDER_PASS) || Types.has(type, Vocabulary.FRAME);
  }

  private static boolean holdsSteps(TypeElement type) {
    return hasAny(type, STEPS) || inner(type).anyMatch(DeclaredFrameReader::holdsSteps);
  }

  private static boolean hasAny(TypeElement type, List<String> annotations) {
    return annotations.stream().anyMatch(annotation -> Types.has(type, annotation));
  }
}
