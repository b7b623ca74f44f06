package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.model.frame.PassForms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A frame as it is when its run-time sample count is 1. There is then nothing to resolve, so draws
 * go straight into the resolve targets.
 */
final class OneSample {
  private final DeclaredFrame declared;
  private final List<FrameStep> steps;
  private final Map<FrameImage, FramePlan.Replacement> replaced = new LinkedHashMap<>();
  private final List<String> refusals = new ArrayList<>();

  OneSample(DeclaredFrame declared) {
    this.declared = declared;
    this.steps = declared.steps();
    for (int i = 0; i < steps.size(); i++) {
      Subpass subpass = steps.get(i).subpass();
      for (Resolve resolve : subpass == null ? List.<Resolve>of() : subpass.resolves()) {
        if (resolve.from().samples() == Attachment.RUNTIME_SAMPLES) {
          Part from = declared.part(resolve.from().type());
          Part to = declared.part(resolve.to().type());
          obstacle(i, resolve, from, to)
              .ifPresent(
                  why ->
                      refusals.add(from.name() + " would be " + to.name() + " itself, but " + why));
          replaced.put(from.image(), new FramePlan.Replacement(to, steps.get(i).type()));
        }
      }
    }
  }

  /** Why one sample would not mean the same, if so. */
  Optional<String> refusal() {
    return refusals.stream().findFirst();
  }

  /** Whether more than the count changes: there are resolves, or shaders see the samples. */
  boolean differs() {
    return !replaced.isEmpty() || steps.stream().anyMatch(OneSample::showsSamples);
  }

  private static boolean showsSamples(FrameStep step) {
    Subpass subpass = step.subpass();
    return Stream.concat(
            step.descriptors().stream().map(use -> use.part().attachment()),
            subpass == null ? Stream.empty() : subpass.inputs().stream().map(Slot::attachment))
        .anyMatch(it -> it.samples() == Attachment.RUNTIME_SAMPLES);
  }

  /** For each multisampled image that is resolved, its target. */
  Map<FrameImage, FramePlan.Replacement> replaced() {
    return replaced;
  }

  /** The frame with those replaced. */
  DeclaredFrame frame() {
    return new DeclaredFrame(
        declared.type(),
        declared.stem(),
        declared.images(),
        declared.parts(),
        declared.buffers(),
        nodes(declared.nodes()),
        declared.inputSet(),
        declared.correlatedViews());
  }

  private Optional<String> obstacle(int position, Resolve resolve, Part from, Part to) {
    FrameStep resolver = steps.get(position);
    FrameImage source = from.image();
    List<FrameStep> users =
        steps.stream()
            .filter(step -> uses(step, use -> use.part().image().equals(source)))
            .toList();
    boolean standsIn =
        declared.images().stream()
            .flatMap(image -> declared.standIns(image).stream())
            .anyMatch(it -> it.image().equals(source));
    boolean startsAnew =
        uses(users.get(0), use -> use.part().equals(from) && use.load() != Load.AUTO);
    if (source.kept()
        || !source.attachment().exit().isEmpty()
        || source.orElse() != null
        || standsIn) {
      return Optional.of("it has a life of its own");
    } else if (users.stream()
        .anyMatch(
            step ->
                uses(
                    step,
                    use ->
                        use.part().image().equals(source)
                            && (!use.part().equals(from)
                                || use.reads()
                                || use.way() != ImageUse.Way.ATTACHMENT)))) {
      return Optional.of("it is not only drawn to, under that name");
    } else if (!users.get(users.size() - 1).equals(resolver) || replaced.containsKey(source)) {
      return Optional.of("it is used again after it is resolved");
    } else if (users.size() > 1
        && (resolver.control().skippable()
            || !users.stream()
                .allMatch(
                    user ->
                        user.controls()
                                .subList(0, user.controls().size() - 1)
                                .containsAll(
                                    resolver.controls().subList(0, resolver.controls().size() - 1))
                            && user.repeats().equals(resolver.repeats())))) {
      return Optional.of("the steps that draw it do not run together with " + resolver.name());
    } else if (steps.subList(0, position).stream()
        .anyMatch(step -> uses(step, use -> use.part().overlaps(to)))) {
      return Optional.of("that is in use before " + resolver.name() + " resolves into it");
    } else if (!(startsAnew && !users.get(0).control().skippable())
        && (to.image().kept()
            || !to.attachment().before().isEmpty()
            || to.image().orElse() != null
            || !resolver.repeats().isEmpty())) {
      return Optional.of(
          "it would not start as its clear value; name it in clears where it is first drawn");
    } else if (resolve.from().aspects().stream()
            .anyMatch(it -> resolve.mode(it) == ResolveMode.NONE)
        || from.layers() != to.layers()) {
      return Optional.of("only a part of it is resolved");
    }
    return Optional.empty();
  }

  private static boolean uses(FrameStep step, Predicate<ImageUse> which) {
    return step.images().stream().anyMatch(which);
  }

  private List<Node> nodes(List<Node> nodes) {
    return nodes.stream()
        .map(
            node ->
                node instanceof Group group
                    ? new Group(group.control(), nodes(group.nodes()))
                    : (Node) step((FrameStep) node))
        .toList();
  }

  private FrameStep step(FrameStep step) {
    Subpass subpass = step.subpass();
    if (subpass == null) {
      return step;
    }
    Map<List<Object>, ImageUse> images = new LinkedHashMap<>();
    step.images().stream()
        .map(use -> use.of(swap(use.part())))
        .forEach(use -> images.putIfAbsent(List.of(use.part(), use.way()), use));
    UnaryOperator<Attachment> swap = it -> swap(declared.part(it.type())).attachment();
    return new FrameStep(
        step.kind(),
        step.controls(),
        PassForms.moved(subpass, 0, swap, any -> true),
        List.copyOf(images.values()),
        step.buffers(),
        step.crop());
  }

  private Part swap(Part part) {
    FramePlan.Replacement replacement = replaced.get(part.image());
    return replacement == null ? part : replacement.target();
  }
}
