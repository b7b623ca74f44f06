package dev.passwright.processor.read.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.BufferUse;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.ImageUse.Way;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.read.Attachments;
import dev.passwright.processor.read.SubpassReader;
import dev.passwright.processor.read.Types;
import dev.passwright.processor.read.Values;
import dev.passwright.processor.read.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads one step. A broken reference is reported and left out. */
final class StepReader {
  private final Resources resources;
  private final Consumer<Finding> out;
  private final List<ImageUse> images = new ArrayList<>();
  private final Map<FrameBuffer, Masks> buffers = new LinkedHashMap<>();

  StepReader(Resources resources, Consumer<Finding> out) {
    this.resources = resources;
    this.out = out;
  }

  FrameStep read(TypeElement type, List<Control> controls) {
    images.clear();
    buffers.clear();
    Optional<Values> transfer = Values.of(type, FrameWords.TRANSFER);
    Optional<Values> compute = Values.of(type, FrameWords.COMPUTE);
    FrameStep.Kind kind = FrameStep.Kind.SUBPASS;
    Subpass subpass = null;
    if (transfer.isPresent()) {
      kind = FrameStep.Kind.TRANSFER;
      transfer(transfer.get());
    } else if (compute.isPresent()) {
      kind = FrameStep.Kind.COMPUTE;
      each(
          compute.get(),
          "sampled",
          (it, site) ->
              resources
                  .part(it, site)
                  .ifPresent(part -> add(part, Way.TEXTURE, site, true, false)));
      shaderResources(compute.get(), Set.of(Stage.COMPUTE_SHADER));
    } else {
      subpass = subpass(type);
    }
    return new FrameStep(
        kind,
        controls,
        subpass,
        List.copyOf(images),
        buffers.entrySet().stream().map(it -> new BufferUse(it.getKey(), it.getValue())).toList(),
        transfer.map(it -> it.one("crop", Boolean.class, false)).orElse(false));
  }

  private void transfer(Values values) {
    Site from = values.site.at("from");
    Site to = values.site.at("to");
    values
        .type("from")
        .ifPresent(
            type ->
                resources.either(
                    type,
                    from,
                    part -> add(part, Way.SOURCE, from, true, false),
                    buffer -> add(buffer, Masks.of(Stage.TRANSFER, Access.TRANSFER_READ))));
    resources.either(
        values.requiredType("to"),
        to,
        part -> add(part, Way.DESTINATION, to, false, true),
        buffer -> add(buffer, Masks.of(Stage.TRANSFER, Access.TRANSFER_WRITE)));
  }

  private Subpass subpass(TypeElement type) {
    Values values = Values.of(type, Vocabulary.SUBPASS).orElseThrow();
    Subpass subpass = new SubpassReader(List.of(type), new Parts(), this::aboutSubpass).read(0);
    subpass
        .colors()
        .forEach(slot -> attach(subpass, slot.attachment(), subpass.site("color", slot.index())));
    Stream.ofNullable(subpass.depth())
        .forEach(depth -> attach(subpass, depth, subpass.site("depth")));
    subpass.inputs().forEach(slot -> attach(subpass, slot.attachment(), subpass.inputSite(slot)));
    subpass.resolves().forEach(resolve -> attach(subpass, resolve.to(), resolve.site().at("to")));
    subpass
        .sampled()
        .forEach(
            slot ->
                add(
                    resources.part(slot.attachment()),
                    Way.TEXTURE,
                    subpass.site("sampled", slot.index()),
                    true,
                    false));
    shaderResources(values, Set.of(Stage.VERTEX_SHADER, Stage.FRAGMENT_SHADER));
    buffers(
        values,
        "vertices",
        Masks.of(Stage.VERTEX_INPUT, Access.INDEX_READ, Access.VERTEX_ATTRIBUTE_READ));
    mark(
        values,
        "inVertexShader",
        "sampled, reads or writes",
        use -> use.way() != Way.ATTACHMENT,
        use ->
            new ImageUse(
                use.part(), use.way(), use.site(), use.reads(), use.writes(), true, use.load()));
    startAnew(values, "clears", Load.CLEAR);
    startAnew(values, "overwrites", Load.DONT_CARE);
    subpass.dependencies().stream()
        .filter(it -> it.from() != it.to())
        .forEach(it -> out.accept(derived(it.site())));
    return subpass;
  }

  private void aboutSubpass(Finding finding) {
    out.accept(finding.tag() == Tag.BAD_DEPENDENCY_END ? derived(finding.site()) : finding);
  }

  private static Finding derived(Site site) {
    String name = site.type().simpleName();
    return Tag.BAD_DEPENDENCY_END.at(
        site,
        name + " has a dependency on something else, but a frame derives what its steps wait for.",
        "Declare a @DeviceBuffer and name it in reads or writes. Only from = "
            + name
            + ".class is left to declare.");
  }

  private void attach(Subpass subpass, Attachment attachment, Site site) {
    Part part = resources.part(attachment);
    Role role = new Role(subpass, attachment);
    if (images.stream().noneMatch(use -> use.part().equals(part))) {
      add(
          part,
          Way.ATTACHMENT,
          site,
          role.input(),
          attachment.aspects().stream().anyMatch(role::writes));
    }
  }

  private void shaderResources(Values values, Set<Stage> stages) {
    each(
        values,
        "reads",
        (type, site) ->
            resources.either(
                type,
                site,
                part -> storage(part, site, false),
                buffer -> add(buffer, new Masks(stages, Set.of(Access.SHADER_READ)))));
    each(
        values,
        "writes",
        (type, site) ->
            resources.either(
                type,
                site,
                part -> storage(part, site, true),
                buffer ->
                    add(
                        buffer,
                        new Masks(stages, Set.of(Access.SHADER_READ, Access.SHADER_WRITE)))));
    buffers(values, "uniforms", new Masks(stages, Set.of(Access.UNIFORM_READ)));
    buffers(values, "indirect", Masks.of(Stage.DRAW_INDIRECT, Access.INDIRECT_COMMAND_READ));
  }

  /** An image in both {@code reads} and {@code writes} is one use, with one binding. */
  private void storage(Part part, Site site, boolean writes) {
    for (int i = 0; writes && i < images.size(); i++) {
      ImageUse use = images.get(i);
      if (use.way() == Way.STORAGE && use.part().equals(part) && !use.writes()) {
        images.set(i, new ImageUse(part, Way.STORAGE, site, true, true, false, Load.AUTO));
        return;
      }
    }
    add(part, Way.STORAGE, site, !writes, writes);
  }

  private void startAnew(Values values, String member, Load load) {
    mark(
        values,
        member,
        "color, or as a depth that it writes, and not in both clears and overwrites",
        use -> use.way() == Way.ATTACHMENT && use.writes() && use.load() == Load.AUTO,
        use -> new ImageUse(use.part(), use.way(), use.site(), use.reads(), true, false, load));
  }

  /** Changes the uses that a member names, which another member has to have brought in. */
  private void mark(
      Values values,
      String member,
      String where,
      Predicate<ImageUse> fits,
      UnaryOperator<ImageUse> change) {
    each(
        values,
        member,
        (type, site) ->
            (member.equals("inVertexShader") && usesBuffer(type)
                    ? Optional.<Part>empty()
                    : resources.part(type, site))
                .ifPresent(
                    part -> {
                      Predicate<ImageUse> named = fits.and(use -> use.part().equals(part));
                      if (images.stream().noneMatch(named)) {
                        out.accept(
                            Tag.WRONG_RESOURCE.at(
                                site,
                                site.type().simpleName()
                                    + " has "
                                    + part.name()
                                    + " in "
                                    + member
                                    + ", but does not use it in a way that fits.",
                                "Name it in " + where + "; or remove it from " + member + "."));
                      }
                      images.replaceAll(use -> named.test(use) ? change.apply(use) : use);
                    }));
  }

  /** A buffer counts for every shader stage, so naming it for one is true and changes nothing. */
  private boolean usesBuffer(TypeMirror type) {
    return Types.element(type)
        .map(Types::ref)
        .filter(ref -> buffers.keySet().stream().anyMatch(it -> it.type().equals(ref)))
        .isPresent();
  }

  private void buffers(Values values, String member, Masks masks) {
    each(
        values,
        member,
        (type, site) -> resources.buffer(type, site).ifPresent(buffer -> add(buffer, masks)));
  }

  private void add(Part part, Way way, Site site, boolean reads, boolean writes) {
    images.add(new ImageUse(part, way, site, reads, writes, false, Load.AUTO));
  }

  private void add(FrameBuffer buffer, Masks masks) {
    buffers.merge(buffer, masks, Masks::plus);
  }

  private static void each(Values values, String member, BiConsumer<TypeMirror, Site> action) {
    List<TypeMirror> types = values.types(member);
    for (int i = 0; i < types.size(); i++) {
      action.accept(types.get(i), values.site.at(member, i));
    }
  }

  /** In a frame, the attachments of a subpass are images and slices. */
  private final class Parts implements Attachments {
    @Override
    public Optional<Attachment> any(TypeMirror type, Site site) {
      return resources.part(type, site).map(Part::attachment);
    }

    @Override
    public Optional<Attachment> own(TypeMirror type, Site site) {
      return any(type, site);
    }
  }
}
