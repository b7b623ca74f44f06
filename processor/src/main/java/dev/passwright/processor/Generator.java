package dev.passwright.processor;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Rules;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.check.frame.DeclaredFrameRules;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.plan.Planner;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.FramePlanner;
import dev.passwright.processor.read.Build;
import dev.passwright.processor.read.PassListReader;
import dev.passwright.processor.read.PassReader;
import dev.passwright.processor.read.SourceOrder;
import dev.passwright.processor.read.UnresolvedException;
import dev.passwright.processor.read.Vocabulary;
import dev.passwright.processor.read.frame.DeclaredFrameReader;
import dev.passwright.processor.read.frame.FrameWords;
import dev.passwright.processor.write.Writers;
import java.io.IOException;
import java.nio.file.InvalidPathException;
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
  private final SourceOrder order;
  private final Diagnostics diagnostics;
  private final Destination destination;

  /** By name, as elements do not outlast a round. */
  private final Map<String, Finding> deferred = new LinkedHashMap<>();

  private final Set<String> passesInSources = new HashSet<>();
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> ordered = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<String, String> stems = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Those whose class files are processed, which keep no {@code SuppressWarnings}. */
  private final Set<String> withoutSource = new HashSet<>();

  private boolean obstacleReported;

  private record Checked(TypeElement type, PassModel pass, List<Finding> warnings) {}

  Generator(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    build = new Build(environment, Writers.CONTRACT_LEVEL);
    order = new SourceOrder(environment.getFiler());
    diagnostics = new Diagnostics(environment);
    destination = new Destination(environment, diagnostics);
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
            diagnostics.report(type, List.of(finding));
          } else if (type != null) {
            (passesInSources.contains(name) ? passes : frames).add(type);
          }
        });
    deferred.clear();
    for (String annotation : List.of(Vocabulary.ATTACHMENT, Vocabulary.SUBPASS)) {
      for (TypeElement member : annotated.getOrDefault(annotation, Set.of())) {
        PassReader.checkMember(member, finding -> diagnostics.report(member, List.of(finding)));
      }
    }
    FrameWords.ALL.stream()
        .flatMap(annotation -> annotated.getOrDefault(annotation, Set.of()).stream())
        .forEach(
            it ->
                DeclaredFrameReader.checkMember(
                    it, finding -> diagnostics.report(it, List.of(finding))));
    List<TypeElement> declarations = Stream.concat(passes.stream(), frames.stream()).toList();
    admit(declarations);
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
    if (!last) {
      writePlaceholders(declarations.stream().filter(type -> failed.contains(name(type))).toList());
    }
    destination.finish(round);
    if (last) {
      diagnostics.print();
    }
  }

  /** Fails the declarations that this build cannot generate code from. */
  private void admit(List<TypeElement> declarations) {
    Optional<String> obstacle = declarations.stream().findFirst().flatMap(build::obstacle);
    for (TypeElement type : declarations) {
      if (obstacle.isPresent()) {
        if (!obstacleReported) {
          diagnostics.badBuild(type, obstacle.get());
        }
        obstacleReported = true;
        failed.add(name(type));
      } else if (ordered.add(name(type))) {
        keepOrder(type);
      }
    }
  }

  private void keepOrder(TypeElement type) {
    if (build.isKnownToLackSource(type)) {
      withoutSource.add(name(type));
      if (!order.restore(type)) {
        failed.add(name(type));
        diagnostics.badBuild(
            type,
            name(type)
                + " comes from a class file, which does not keep the order of its nested types.\n"
                + "Compile its source: run a clean build.");
        return;
      }
    }
    try {
      if (build.isIncremental()) {
        order.save(type);
      }
    } catch (IOException | InvalidPathException e) {
      // The generated classes go to the same folder, and their failure is reported.
    }
  }

  private void writePlaceholders(List<TypeElement> refused) {
    if (refused.isEmpty()) {
      return;
    }
    var placeholders =
        new Placeholders(
            compiled.stream()
                .flatMap(name -> Stream.ofNullable(elements.getTypeElement(name)))
                .flatMap(type -> build.sourceOf(type).stream())
                .distinct()
                .toList());
    for (TypeElement type : refused) {
      placeholders.of(type).stream()
          .filter(file -> elements.getTypeElement(file.qualifiedName()) == null)
          .forEach(file -> destination.writePlaceholder(type, file));
    }
  }

  private Optional<Checked> check(TypeElement type) {
    List<Finding> fromReading = new ArrayList<>();
    PassModel pass = PassReader.read(type, order, fromReading::add);
    List<Finding> findings = Rules.check(pass, fromReading);
    claim(pass.type(), pass.stem(), findings, "RenderPass", "Targets", "Recorder");
    return report(type, findings)
        ? Optional.of(new Checked(type, pass, findings))
        : Optional.empty();
  }

  private void declaredFrame(TypeElement type) {
    List<Finding> findings = new ArrayList<>();
    DeclaredFrame frame = DeclaredFrameReader.read(type, order, findings::add);
    if (findings.isEmpty()) {
      findings.addAll(DeclaredFrameRules.check(frame));
    }
    Optional<FramePlan> plan =
        findings.isEmpty() ? Optional.of(FramePlanner.plan(frame)) : Optional.empty();
    plan.map(DeclaredFrameRules::check).ifPresent(findings::addAll);
    claim(frame.type(), frame.stem(), findings, "Frame", "Targets", "Recorder");
    if (report(type, findings)) {
      destination.write(type, plan.orElseThrow(), findings);
    }
  }

  private void frame(TypeElement type) {
    if (DeclaredFrameReader.declaresSteps(type)) {
      declaredFrame(type);
      return;
    }
    List<Finding> fromReading = new ArrayList<>();
    DeclaredFrameReader.checkList(type, order, fromReading::add);
    PassListModel frame =
        PassListReader.read(
            type,
            elements,
            order,
            pass -> passesInSources.contains(pass.qualifiedName()),
            fromReading::add);
    boolean broken =
        frame.passes().stream().anyMatch(pass -> failed.contains(pass.type().qualifiedName()));
    List<Finding> findings = broken ? fromReading : Rules.check(frame, fromReading);
    claim(frame.type(), frame.stem(), findings, "Recorder");
    if (report(type, findings) && !broken) {
      destination.write(type, frame);
    } else {
      failed.add(name(type));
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
    boolean quiet = withoutSource.contains(name(type));
    diagnostics.report(
        type, findings.stream().filter(each -> !(quiet && each.tag().isWarning())).toList());
    boolean clean = findings.stream().allMatch(finding -> finding.tag().isWarning());
    if (!clean) {
      failed.add(name(type));
    }
    return clean;
  }

  private void orDefer(TypeElement type, Runnable work) {
    if (failed.contains(name(type))) {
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
