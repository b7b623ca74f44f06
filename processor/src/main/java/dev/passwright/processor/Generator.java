package dev.passwright.processor;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Rules;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.FrameModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.plan.Planner;
import dev.passwright.processor.read.Build;
import dev.passwright.processor.read.FrameReader;
import dev.passwright.processor.read.PassReader;
import dev.passwright.processor.read.Reporter;
import dev.passwright.processor.read.UnresolvedException;
import dev.passwright.processor.read.Vocabulary;
import dev.passwright.processor.write.Writers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Takes each declaration through read, check, plan and write. One bad one does not stop the others.
 */
final class Generator {
  private final Elements elements;
  private final Build build;
  private final Reporter reporter;
  private final Destination destination;

  /** By name, as elements do not outlast a round. */
  private final Map<String, Finding> deferred = new LinkedHashMap<>();

  private final Set<String> passesInSources = new HashSet<>();
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<String, String> stems = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private record Checked(TypeElement type, PassModel pass, List<Finding> warnings) {}

  Generator(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    build = new Build(environment, Writers.CONTRACT_LEVEL);
    reporter = new Reporter(environment.getMessager(), elements);
    destination = new Destination(environment, reporter);
  }

  /** Handles the types of one round, by the name of their annotation, and those put off before. */
  void round(Map<String, Set<TypeElement>> annotated, RoundEnvironment round) {
    boolean last = round.processingOver();
    Set<TypeElement> passes =
        new LinkedHashSet<>(annotated.getOrDefault(Vocabulary.RENDER_PASS, Set.of()));
    Set<TypeElement> frames =
        new LinkedHashSet<>(annotated.getOrDefault(Vocabulary.FRAME, Set.of()));
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> compiled.add(name(type)));
    passes.forEach(pass -> passesInSources.add(name(pass)));
    deferred.forEach(
        (name, finding) -> {
          TypeElement type = elements.getTypeElement(name);
          if (type != null && last) {
            reporter.report(type, List.of(finding));
          } else if (type != null) {
            (passesInSources.contains(name) ? passes : frames).add(type);
          }
        });
    deferred.clear();
    for (String annotation : List.of(Vocabulary.ATTACHMENT, Vocabulary.SUBPASS)) {
      for (TypeElement member : annotated.getOrDefault(annotation, Set.of())) {
        PassReader.checkMember(member, finding -> reporter.report(member, List.of(finding)));
      }
    }
    List<Checked> checked = new ArrayList<>();
    passes.forEach(type -> orDefer(type, () -> check(type).ifPresent(checked::add)));
    // Code that names the classes of a broken pass would bury its errors under missing symbols.
    for (boolean more = true; more; ) {
      more =
          checked.removeIf(
              each ->
                  producers(each.pass()).anyMatch(failed::contains)
                      && failed.add(name(each.type())));
    }
    checked.forEach(
        each -> destination.write(each.type(), Planner.plan(each.pass()), each.warnings()));
    frames.forEach(type -> orDefer(type, () -> frame(type)));
    destination.finish(round);
  }

  private Optional<Checked> check(TypeElement type) {
    List<Finding> fromReading = new ArrayList<>();
    PassModel pass = PassReader.read(type, fromReading::add);
    List<Finding> findings = Rules.check(pass, fromReading);
    claim(pass.type(), pass.stem(), findings, "RenderPass", "Targets", "Recorder");
    return report(type, findings)
        ? Optional.of(new Checked(type, pass, findings))
        : Optional.empty();
  }

  private void frame(TypeElement type) {
    List<Finding> fromReading = new ArrayList<>();
    FrameModel frame =
        FrameReader.read(
            type,
            elements,
            pass -> passesInSources.contains(pass.qualifiedName()),
            fromReading::add);
    boolean broken =
        frame.passes().stream().anyMatch(pass -> failed.contains(pass.type().qualifiedName()));
    List<Finding> findings = broken ? fromReading : Rules.check(frame, fromReading);
    claim(frame.type(), frame.stem(), findings, "Recorder");
    if (report(type, findings) && !broken) {
      destination.write(type, frame);
    }
  }

  private void claim(TypeRef type, Stem stem, List<Finding> findings, String... suffixes) {
    String other = stems.putIfAbsent(stem.packageName() + "." + stem.name(), type.nestedName());
    if (other != null) {
      findings.add(
          Tag.NAME_CLASH.at(
              Site.of(type),
              type.nestedName()
                  + " and "
                  + other
                  + " would both generate "
                  + stem.name()
                  + "Recorder.",
              "Rename one, or set @RenderPass(name = ...)."));
      return;
    }
    // The filer would refuse it too, but only after the classes that refer to it were written.
    for (String suffix : suffixes) {
      TypeRef generated = new TypeRef(stem.packageName(), List.of(stem.name() + suffix));
      if (compiled.contains(generated.qualifiedName())) {
        findings.add(
            Tag.NAME_CLASH.at(
                Site.of(type),
                type.simpleName()
                    + " generates "
                    + generated.simpleName()
                    + ", which exists already.",
                "Rename one of them, or set @RenderPass(name = ...)."));
      }
    }
  }

  /** Prints the findings, and says whether generation can go on. */
  private boolean report(TypeElement type, List<Finding> findings) {
    reporter.report(type, findings);
    boolean clean = findings.stream().allMatch(finding -> finding.tag().isWarning());
    if (!clean) {
      failed.add(name(type));
    }
    return clean;
  }

  private void orDefer(TypeElement type, Runnable work) {
    if (!build.allows(type)) {
      failed.add(name(type));
      return;
    }
    try {
      work.run();
    } catch (UnresolvedException e) {
      deferred.put(name(type), e.finding());
    }
  }

  private static Stream<String> producers(PassModel pass) {
    return Stream.concat(
            pass.textures().stream(),
            pass.attachments().stream().flatMap(a -> Stream.ofNullable(a.continues())))
        .map(source -> source.type().enclosing().qualifiedName());
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
