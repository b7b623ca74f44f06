package dev.passwright.processor.write.frame;

import com.palantir.javapoet.CodeBlock;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.model.frame.PassForms;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedImage;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Row;
import java.util.List;
import java.util.stream.Stream;

/** The rows of the generated table for images and slices. */
final class ImageRows {
  private final FramePlan plan;
  private final Constants vk;

  ImageRows(FramePlan plan, Constants vk) {
    this.plan = plan;
    this.vk = vk;
  }

  List<Row> rows() {
    DeclaredFrame frame = plan.frame();
    return Stream.concat(
            frame.images().stream().map(this::image),
            frame.parts().values().stream().filter(Part::isSlice).map(ImageRows::slice))
        .toList();
  }

  private Row image(FrameImage image) {
    Attachment attachment = image.attachment();
    PlannedImage planned = plan.image(image);
    Row row =
        new Row().on("table").call("image", Row.text(image.name()), FrameApi.literal(image.type()));
    if (attachment.formatOf() != null) {
      row.call("formatOf", Row.text(attachment.formatOf().name()));
    } else if (attachment.formats().get(0).isRuntime()) {
      row.call(
          "runtimeFormat",
          vk.aspects(attachment.aspects().stream().filter(attachment::has).toList()));
    } else {
      row.call("format", attachment.formats().stream().map(vk::format).toArray());
    }
    shape(image, row);
    row.call("clear", PassForms.clearValue(attachment).stream().map(ImageRows::number).toArray());
    FramePlan.Replacement replacement = plan.replaced().get(image);
    if (replacement != null) {
      return row.call(
          "replacedBy",
          Row.text(replacement.target().name()),
          "/* up to work */ " + plan.workOf(replacement.resolver()).index());
    }
    row.call("usage", vk.usage(planned.usage()));
    if (image.orElse() != null) {
      row.call("orElse", Row.text(image.orElse().simpleName()));
    }
    if (!attachment.before().isEmpty()) {
      row.call("given", vk.layout(OuterUses.layout(attachment, attachment.before())));
    } else if (image.presented()) {
      row.call("given", vk.layout(Layout.UNDEFINED));
    } else if (image.kept()) {
      row.call("kept");
    }
    if (!planned.lasts()) {
      Masks uses = planned.uses().asSource();
      row.call("livesIn", "/* works */ " + planned.firstWork(), planned.lastWork())
          .call("leaves", vk.stages(uses.stages()), vk.access(uses.access()));
    }
    return row;
  }

  private void shape(FrameImage image, Row row) {
    int samples = image.attachment().samples();
    if (samples != 1) {
      row.call("samples", samples == Attachment.RUNTIME_SAMPLES ? constant("RUNTIME") : samples);
    }
    if (image.fixedSize()) {
      row.call("size", image.size().toArray());
    } else if (image.runtimeSize()) {
      row.call("size", constant("RUNTIME"), constant("RUNTIME"));
    } else if (image.scale() != 1) {
      row.call("scale", image.scale());
    }
    if (image.mostMips() > 1) {
      row.call(
          "mips",
          "/* at least */ " + plan.frame().leastMips(image),
          "/* at most */ " + image.mostMips());
    }
    if (image.layers() > 1) {
      row.call(image.cube() ? "cube" : "layers", image.layers());
    }
    if (image.array()) {
      row.call("array");
    }
  }

  private static Row slice(Part part) {
    Row row =
        new Row()
            .on("table")
            .call(
                "slice",
                Row.text(part.name()),
                FrameApi.literal(part.type()),
                Row.text(part.image().name()));
    if (!part.mip().equals(Index.ALL)) {
      row.call("mip", index(part.mip()));
    }
    if (!part.layer().equals(Index.ALL)) {
      row.call("layer", index(part.layer()));
    }
    if (part.side() != Part.Side.CURRENT) {
      row.call(part.side() == Part.Side.PREVIOUS_FRAME ? "previousFrame" : "previousTurn");
    }
    if (part.stencil()) {
      row.call("stencil");
    }
    return part.compare() ? row.call("compare") : row;
  }

  private static Object index(Index index) {
    return index.turns() ? constant(index.text()) : index.text();
  }

  static CodeBlock constant(String name) {
    return CodeBlock.of("$T.$L", FrameApi.TABLE, name);
  }

  private static String number(double value) {
    String text = Numbers.text(value);
    return Math.abs(value) > Integer.MAX_VALUE && !text.contains(".") ? text + ".0" : text;
  }
}
