package dev.passwright.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.BoundTexture;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of the generated table for attachments and subpasses. */
final class PassRows {
  private final PassPlan plan;
  private final Constants vk;

  /** The GLSL declarations of each subpass. */
  private final List<String> sources;

  PassRows(PassPlan plan, List<String> sources, Constants vk) {
    this.plan = plan;
    this.sources = sources;
    this.vk = vk;
  }

  List<Row> attachments() {
    List<Row> rows = new ArrayList<>();
    plan.images().values().forEach(image -> rows.add(attachment(image)));
    for (Attachment texture : plan.pass().textures()) {
      rows.add(
          new Row()
              .on("table")
              .call(
                  "texture",
                  Row.text(Labels.of(plan.pass(), texture)),
                  literal(texture),
                  vk.layout(plan.textureLayout(texture))));
    }
    return rows;
  }

  private Row attachment(ImagePlan image) {
    Attachment attachment = image.attachment();
    Row row = new Row().on("table").call("attachment", name(attachment), literal(attachment));
    format(attachment, row);
    if (attachment.multisampled()) {
      row.call("samples", samples(attachment));
    }
    Attachment replacement = plan.replaced().get(attachment);
    if (replacement != null) {
      boolean copied = plan.copies().stream().anyMatch(copy -> copy.from().equals(attachment));
      row.call(copied ? "copiedTo" : "replacedBy", name(replacement));
      if (!copied) {
        return row;
      }
    }
    if (image.attached() && attachment.mainAspect() != Aspect.STENCIL) {
      row.call("ops", vk.load(image.mainOps().load()), vk.store(image.mainOps().store()));
    }
    if (!image.stencilOps().equals(Ops.ABSENT)) {
      row.call(
          "stencilOps", vk.load(image.stencilOps().load()), vk.store(image.stencilOps().store()));
    }
    row.call("layouts", vk.layout(image.innerInitialLayout()), vk.layout(image.innerFinalLayout()));
    if ((!attachment.before().isEmpty() && image.innerInitialLayout() == Layout.UNDEFINED)
        || !attachment.loadableAspects().isEmpty()) {
      row.call(
          "orLoads",
          vk.aspects(attachment.loadableAspects()),
          vk.layout(plan.layoutBefore(attachment)));
    }
    if (image.sampled()) {
      row.call("sampledIn", vk.layout(image.touches().get(0).layout()));
    }
    row.call("usage", vk.usage(image.usage()));
    clear(image, row);
    // The copy that fills a resolve target is no reason for the user to supply it.
    if (image.given() && plan.copies().stream().noneMatch(copy -> copy.allocates(attachment))) {
      row.call("given");
    }
    if (attachment.after().contains(Use.ATTACHMENT)) {
      row.call("continuable");
    }
    return row;
  }

  private void format(Attachment attachment, Row row) {
    if (attachment.continues() != null) {
      row.call("continues", literal(attachment.continues()));
    }
    if (attachment.formatOf() != null) {
      row.call("formatOf", name(attachment.formatOf()));
    } else if (attachment.formats().get(0).isRuntime()) {
      row.call(
          "runtimeFormat",
          vk.aspects(attachment.aspects().stream().filter(attachment::has).toList()));
    } else {
      row.call("format", attachment.formats().stream().map(vk::format).toArray());
    }
  }

  Row subpass(Subpass subpass) {
    Row row = new Row().on("table").call("subpass", Row.text(subpass.name()));
    for (Optional<Attachment> location : subpass.colorLocations()) {
      location.ifPresentOrElse(
          color -> reference(row, "color", subpass, color), () -> row.call("unusedColor"));
      location
          .flatMap(subpass::resolveFrom)
          .ifPresent(resolve -> reference(row, "resolveTo", subpass, resolve.to()));
    }
    for (int i = 0; i < subpass.inputCount(); i++) {
      int index = i;
      subpass.inputs().stream()
          .filter(slot -> slot.index() == index)
          .findFirst()
          .ifPresentOrElse(
              slot ->
                  reference(
                      row, slot.stencil() ? "stencilInput" : "input", subpass, slot.attachment()),
              () -> row.call("unusedInput"));
    }
    plan.pass().boundIn(subpass).forEach(texture -> texture(row, texture));
    Attachment depth = subpass.depth();
    if (depth != null) {
      List<Aspect> tested =
          depth.aspects().stream().filter(a -> subpass.access(a) != AspectAccess.NONE).toList();
      List<Aspect> written =
          tested.stream().filter(a -> subpass.access(a) == AspectAccess.WRITE).toList();
      row.call(
          "depth",
          name(depth),
          vk.layout(plan.layout(subpass, depth)),
          CodeBlock.of("/* tested */ $L", vk.aspects(tested)),
          CodeBlock.of("/* written */ $L", vk.aspects(written)));
      subpass
          .resolveFrom(depth)
          .ifPresent(resolve -> resolveDepth(row, resolve, plan.layout(subpass, resolve.to()), vk));
    }
    List<Attachment> preserved = plan.preserved(subpass);
    if (!preserved.isEmpty()) {
      row.call("preserve", preserved.stream().map(PassRows::name).toArray());
    }
    if (subpass.secondary()) {
      row.call("secondary");
    }
    if (subpass.viewMask() != 0) {
      row.call("viewMask", Numbers.binary(subpass.viewMask()));
    }
    String glsl = sources.get(subpass.index());
    return glsl.isEmpty() ? row : row.call("glsl", lines(glsl));
  }

  private void texture(Row row, BoundTexture texture) {
    Attachment attachment = texture.attachment();
    Format format = attachment.formats().get(0);
    List<Object> arguments = new ArrayList<>();
    arguments.add(Row.text(Labels.of(plan.pass(), attachment)));
    arguments.add(
        vk.core(texture.array() ? "VK_IMAGE_VIEW_TYPE_2D_ARRAY" : "VK_IMAGE_VIEW_TYPE_2D"));
    arguments.add(vk.aspects(List.of(texture.aspect())));
    arguments.add(format.isRuntime() ? vk.core("VK_FORMAT_UNDEFINED") : vk.format(format));
    arguments.add(samples(attachment));
    boolean foreign = plan.pass().textures().contains(attachment);
    arguments.add(
        vk.shaderStages(
            foreign && attachment.after().contains(Use.SAMPLED_VERTEX),
            !foreign || attachment.after().contains(Use.SAMPLED)));
    if (texture.compare()) {
      boolean reversed = attachment.inheritedClear().equals(List.of(0.0));
      arguments.add(
          vk.core(reversed ? "VK_COMPARE_OP_GREATER_OR_EQUAL" : "VK_COMPARE_OP_LESS_OR_EQUAL"));
    }
    row.call(texture.compare() ? "shadowTexture" : "texture", arguments.toArray());
  }

  /** The default depth test follows what the image was cleared to, in whichever pass. */
  private static void clear(ImagePlan image, Row row) {
    Attachment attachment = image.attachment();
    List<Double> value = image.clearValue();
    Ops depth = image.ops().getOrDefault(Aspect.DEPTH, Ops.ABSENT);
    boolean inherits =
        attachment.has(Aspect.DEPTH)
            && !attachment.inheritedClear().isEmpty()
            && (depth.load() != Load.CLEAR || attachment.mayLoad(Aspect.DEPTH));
    if (inherits) {
      value = List.of(attachment.inheritedClear().get(0), value.get(1));
    }
    if (inherits || image.ops().values().stream().anyMatch(ops -> ops.load() == Load.CLEAR)) {
      row.call("clear", value.stream().map(PassRows::number).toArray());
    }
  }

  private static Object samples(Attachment attachment) {
    return attachment.samples() == Attachment.RUNTIME_SAMPLES
        ? CodeBlock.of("$T.RUNTIME_SAMPLES", Api.TABLE)
        : attachment.samples();
  }

  static void resolveDepth(Row row, Resolve resolve, Layout layout, Constants vk) {
    row.call(
        "resolveDepthTo",
        name(resolve.to()),
        vk.layout(layout),
        vk.mode(resolve.mode(Aspect.DEPTH)),
        vk.mode(resolve.mode(Aspect.STENCIL)));
  }

  private void reference(Row row, String method, Subpass subpass, Attachment attachment) {
    row.call(method, name(attachment), vk.layout(plan.layout(subpass, attachment)));
  }

  static CodeBlock name(Attachment attachment) {
    return Row.text(attachment.name());
  }

  private static CodeBlock literal(Attachment attachment) {
    return CodeBlock.of("$T.class", Api.name(attachment.type()));
  }

  private static CodeBlock lines(String text) {
    return CodeBlock.of("$>$>\"\"\"\n$L\"\"\"$<$<", text);
  }

  private static String number(double value) {
    String text = Numbers.text(value);
    return Math.abs(value) > Integer.MAX_VALUE && !text.contains(".") ? text + ".0" : text;
  }
}
