package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Reads a frame and its passes, from sources or class files. */
public final class PassListReader {
  /** A constructor takes one recorder for each pass, and the JVM allows 254 parameters. */
  private static final int LIMIT = 250;

  private PassListReader() {}

  /**
   * The frame, as far as it can be made out.
   *
   * @param inSources whether a pass is compiled now
   * @throws UnresolvedException if an annotation names what the compiler does not know yet
   */
  public static PassListModel read(
      TypeElement type,
      Elements elements,
      SourceOrder order,
      Predicate<TypeRef> inSources,
      Consumer<Finding> out) {
    Values values = Values.of(type, Vocabulary.FRAME).orElseThrow();
    String name = type.getSimpleName().toString();
    List<TypeMirror> listed = values.types("value");
    if (listed.isEmpty()) {
      out.accept(
          Tag.BAD_FRAME.at(
              values.site.at("value"), name + " has no pass.", "List its passes in order."));
    } else if (listed.size() > LIMIT) {
      out.accept(
          Tag.TOO_LARGE.at(
              values.site.at("value"),
              name + " has " + listed.size() + " passes.",
              "The limit is " + LIMIT + ": split it."));
      listed = List.of();
    }
    Stem stem = Types.stem(type, "", "");
    List<PassModel> passes = new ArrayList<>();
    List<String> firstStates = new ArrayList<>();
    Set<TypeElement> seen = new HashSet<>();
    for (int i = 0; i < listed.size(); i++) {
      Site site = values.site.at("value", i);
      String start = name + " lists " + Types.name(listed.get(i));
      Optional<TypeElement> element =
          Types.element(listed.get(i)).filter(e -> Types.has(e, Vocabulary.RENDER_PASS));
      if (element.isEmpty()) {
        out.accept(
            Tag.BAD_FRAME.at(
                site, start + ", which is not a pass.", "List types that have @RenderPass."));
      } else if (!seen.add(element.get())) {
        out.accept(
            Tag.BAD_FRAME.at(
                site,
                start + " twice.",
                "List it once, and record its other runs outside the frame."));
      } else {
        PassModel pass = PassReader.read(element.get(), order, finding -> {});
        passes.add(pass);
        Optional<String> first =
            inSources.test(pass.type())
                ? Optional.of(
                    pass.subpasses().stream()
                        .findFirst()
                        .map(s -> "In" + Labels.upper(s.name()))
                        .orElse(""))
                : compiledFirstState(pass.stem(), elements);
        first.ifPresentOrElse(
            firstStates::add,
            () ->
                out.accept(
                    Tag.BAD_FRAME.at(
                        site,
                        start + ", whose generated classes are not on the class path.",
                        "Compile that pass with this processor.")));
      }
    }
    return new PassListModel(values.site.type(), stem, passes, firstStates);
  }

  /** A class file need not list nested types in source order, so its recorder is asked. */
  private static Optional<String> compiledFirstState(Stem stem, Elements elements) {
    TypeElement recorder =
        elements.getTypeElement(
            new TypeRef(stem.packageName(), List.of(stem.name() + "Recorder")).qualifiedName());
    if (recorder == null) {
      return Optional.empty();
    }
    return ElementFilter.methodsIn(recorder.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("begin"))
        .flatMap(method -> Types.element(method.getReturnType()).stream())
        .map(state -> state.getSimpleName().toString())
        .findFirst();
  }
}
