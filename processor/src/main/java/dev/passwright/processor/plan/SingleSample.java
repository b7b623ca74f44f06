package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A pass as it is when its run-time sample count is 1. There is then nothing to resolve, so draws
 * go straight into the resolve targets.
 *
 * @param replaced for each multisampled attachment that is resolved, its target
 * @param copies how those of them that an earlier pass drew to get into their targets
 */
public record SingleSample(
    PassModel pass, Map<Attachment, Attachment> replaced, List<SampleCopy> copies) {
  /** Why one sample would not mean the same, if so. */
  static Optional<String> refusal(PassModel pass) {
    return runtime(pass).flatMap(attachment -> refusal(pass, attachment).stream()).findFirst();
  }

  private static Optional<String> refusal(PassModel pass, Attachment source) {
    List<Role> roles = pass.roles(source);
    for (Role role : roles) {
      if (role.input()) {
        return Optional.of(
            role.subpass().name() + " reads " + source.name() + " as a multisampled input");
      }
    }
    Optional<Role> resolved = roles.stream().filter(Role::resolveSource).findFirst();
    if (resolved.isEmpty()) {
      return Optional.empty();
    }
    Subpass subpass = resolved.get().subpass();
    Resolve resolve = subpass.resolveFrom(source).orElseThrow();
    String start = source.name() + " would be " + resolve.to().name() + " itself, but ";
    if (!source.exit().isEmpty() && !SampleCopy.serves(source, subpass)) {
      return Optional.of(start + "it has uses of its own outside the pass");
    }
    if (roles.get(roles.size() - 1).subpass().index() > subpass.index()) {
      return Optional.of(start + "it is used again after " + subpass.name() + " resolves it");
    }
    if (pass.roles(resolve.to()).get(0).subpass().index() < subpass.index()) {
      return Optional.of(start + "that is in use before " + subpass.name() + " resolves into it");
    }
    if (source.aspects().stream()
        .anyMatch(a -> source.has(a) && resolve.mode(a) == ResolveMode.NONE)) {
      return Optional.of(start + "only one of its aspects is resolved");
    }
    if (Stream.concat(roles.stream(), pass.roles(resolve.to()).stream())
        .anyMatch(role -> role.subpass().viewMask() != subpass.viewMask())) {
      return Optional.of(start + "they are used with different views");
    }
    return Optional.empty();
  }

  /** The form for one sample, if it differs in more than the count. */
  static Optional<SingleSample> of(PassModel pass) {
    Map<Attachment, Attachment> replaced = new LinkedHashMap<>();
    Map<Attachment, Attachment> changed = new HashMap<>();
    List<SampleCopy> copies = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      for (Resolve resolve : subpass.resolves()) {
        if (resolve.from().samples() == Attachment.RUNTIME_SAMPLES) {
          Attachment target;
          if (resolve.from().continues() == null) {
            target = startingAs(pass, resolve.to(), resolve.from());
          } else {
            var copy = new SampleCopy(resolve.from(), resolve.to());
            copies.add(copy);
            changed.put(copy.from(), copy.emptied());
            target = copy.filled();
          }
          replaced.put(resolve.from(), target);
          changed.put(target, target);
        }
      }
    }
    if (replaced.isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<Attachment> swap = a -> replaced.getOrDefault(a, changed.getOrDefault(a, a));
    PassModel form =
        PassModel.of(
                pass.type(),
                pass.stem(),
                pass.attachments().stream().map(a -> changed.getOrDefault(a, a)).toList(),
                pass.subpasses().stream()
                    .map(subpass -> swapped(subpass, swap, replaced.keySet()))
                    .toList(),
                pass.correlatedViews(),
                pass.inputSet())
            .binding(pass.bound());
    return Optional.of(new SingleSample(form, replaced, copies));
  }

  private static Stream<Attachment> runtime(PassModel pass) {
    return pass.attachments().stream().filter(a -> a.samples() == Attachment.RUNTIME_SAMPLES);
  }

  private static Attachment startingAs(PassModel pass, Attachment target, Attachment source) {
    return new Attachment(
        target.type(),
        target.producer(),
        target.formats(),
        target.formatOf(),
        target.continues(),
        1,
        target.before(),
        target.after(),
        Ops.of(pass, source, source.mainAspect()).load(),
        source.has(Aspect.STENCIL) ? Ops.of(pass, source, Aspect.STENCIL).load() : Load.AUTO,
        target.store(),
        target.stencilStore(),
        source.clear(),
        source.clearStencil());
  }

  private static Subpass swapped(
      Subpass subpass, UnaryOperator<Attachment> swap, Set<Attachment> gone) {
    UnaryOperator<List<Slot>> slots =
        list -> list.stream().map(slot -> slot.with(swap.apply(slot.attachment()))).toList();
    List<Resolve> resolves =
        subpass.resolves().stream()
            .filter(resolve -> !gone.contains(resolve.from()))
            .map(
                r -> new Resolve(r.site(), r.from(), swap.apply(r.to()), r.mode(), r.stencilMode()))
            .toList();
    return new Subpass(
        subpass.type(),
        subpass.index(),
        slots.apply(subpass.colors()),
        subpass.colorCount(),
        slots.apply(subpass.inputs()),
        subpass.inputCount(),
        subpass.depth() == null ? null : swap.apply(subpass.depth()),
        subpass.depthAccess(),
        subpass.stencilAccess(),
        resolves,
        subpass.sampled(),
        subpass.secondary(),
        subpass.viewMask(),
        subpass.dependencies());
  }
}
