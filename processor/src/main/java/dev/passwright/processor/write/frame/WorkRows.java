package dev.passwright.processor.write.frame;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.plan.frame.FrameBarrier;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedBuffer;
import dev.passwright.processor.plan.frame.PlannedUse;
import dev.passwright.processor.plan.frame.Work;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of the generated table for works, their barriers, and steps and groups. */
final class WorkRows {
  private static final int LONGEST_CHAIN = 32;

  private final FramePlan plan;
  private final Constants vk;
  private final String suffix;
  private final Map<TypeRef, String> declarations;
  private final Map<TypeRef, Work> byFirstStep = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  WorkRows(FramePlan plan, Constants vk, String suffix, Map<TypeRef, String> declarations) {
    this.declarations = declarations;
    this.plan = plan;
    this.vk = vk;
    this.suffix = suffix;
    plan.works()
        .forEach(
            work ->
                work.steps().stream().limit(1).forEach(step -> byFirstStep.put(step.type(), work)));
  }

  /** How the names of the methods that describe a work's render pass end. */
  static String passSuffix(Work work, String suffix) {
    return suffix + "Of" + Labels.upper(work.steps().get(0).name()) + "Pass";
  }

  List<Row> rows() {
    nodes(plan.frame().nodes());
    work(plan.works().get(plan.works().size() - 1));
    return rows;
  }

  private void nodes(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Group group) {
        rows.add(controlled(table().call("group", Row.text(node.name())), node.control()));
        nodes(group.nodes());
        rows.add(table().call("endGroup"));
      } else {
        Optional.ofNullable(byFirstStep.get(node.type())).ifPresent(this::work);
        step((FrameStep) node);
      }
    }
  }

  private void work(Work work) {
    Row row = rows.isEmpty() ? new Row() : new Row().paragraph();
    row.comment("Work " + work.index() + ": " + work.name() + ".").on("table");
    if (work.steps().isEmpty()) {
      row.call("end");
    } else if (plan.pass(work).isPresent()) {
      row.call(
          "renderPass",
          CodeBlock.of(
              "$T::describe$L", FrameApi.frame(plan.frame().stem()), passSuffix(work, suffix)));
    } else if (work.steps().get(0).kind() == FrameStep.Kind.COMPUTE) {
      String glsl = requireNonNull(declarations.get(work.steps().get(0).type()));
      row.call(
          "compute",
          glsl.isEmpty() ? Row.text("") : CodeBlock.of("$>$>\"\"\"\n$L\"\"\"$<$<", glsl));
    } else {
      FrameStep step = work.steps().get(0);
      row.call(step.hasBody() ? "bufferTransfer" : step.crop() ? "crop" : "transfer");
    }
    rows.add(row);
    work.uses().stream().flatMap(PlannedUse::withFallbacks).forEach(this::use);
    for (PlannedBuffer buffer : work.buffers()) {
      if (buffer.barrier().needed()) {
        String name = buffer.buffer().name();
        rows.add(
            masks(
                new Row()
                    .comment(buffer.barrier().reason(name))
                    .on("table")
                    .call("buffer", Row.text(name)),
                buffer.barrier()));
      }
    }
  }

  private void use(PlannedUse use) {
    FrameBarrier barrier = use.barrier();
    CodeBlock name = Row.text(use.part().name());
    CodeBlock need = ImageRows.constant("Need." + use.need());
    Row row = new Row().comment(barrier.reason(use.part().name())).on("table");
    switch (use.kind()) {
      case ATTACHMENT -> row.call("attachment", name, need);
      case STORAGE -> row.call("storage", name, need);
      case TEXTURE -> row.call("texture", name, vk.layout(barrier.layout()));
      case STAND_IN -> row.call("standIn", name, vk.layout(barrier.layout()));
      case HANDED_OVER -> row.call("handOver", name, vk.layout(barrier.layout()));
      case SOURCE -> row.call("source", name);
      case DESTINATION -> row.call("destination", name);
      case FILL -> row.call("fill");
      case FILL_SOURCE -> row.call("fillFrom", name);
    }
    if (use.writes()) {
      row.call("writes");
    }
    masks(row, barrier);
    rows.add(barrier.always() ? row.call("always") : row);
  }

  private Row masks(Row row, FrameBarrier barrier) {
    if (!barrier.src().stages().isEmpty()) {
      row.call("src", vk.stages(barrier.src().stages()), vk.access(barrier.src().access()));
    }
    return row.call("dst", vk.stages(barrier.dst().stages()), vk.access(barrier.dst().access()));
  }

  private void step(FrameStep step) {
    boolean wide = step.descriptors().size() > LONGEST_CHAIN;
    String variable = "step" + rows.size();
    Row row = wide ? new Row().on("var " + variable + " = table") : table();
    controlled(
        row.call("step", Row.text(step.name()), FrameApi.literal(step.type())), step.control());
    int binding = step.firstBinding();
    for (ImageUse use : step.descriptors()) {
      if (wide) {
        row.again(variable);
      }
      CodeBlock name = Row.text(use.part().name());
      if (use.way() == ImageUse.Way.TEXTURE) {
        row.call("sampler", binding++, name);
      } else {
        row.call(
            "storageImage",
            binding++,
            name,
            "/* reads */ " + use.reads(),
            "/* writes */ " + use.writes());
      }
      if (use.early()) {
        row.call("alsoBeforeFragments");
      }
    }
    rows.add(row);
  }

  private static Row controlled(Row row, Control control) {
    if (control.skippable()) {
      row.call("skippable");
    }
    if (control.repeated()) {
      Object turns =
          control.turns() > 0
              ? control.turns()
              : ImageRows.constant(control.turns() == Control.AUTO ? "AUTO" : "RUNTIME");
      row.call(control.descending() ? "repeatDown" : "repeat", turns);
    }
    return row;
  }

  private static Row table() {
    return new Row().on("table");
  }
}
