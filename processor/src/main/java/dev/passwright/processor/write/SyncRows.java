package dev.passwright.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of the generated table for dependencies and for dynamic rendering. */
final class SyncRows {
  private final PassModel pass;
  private final Constants vk;

  SyncRows(PassModel pass, Constants vk) {
    this.pass = pass;
    this.vk = vk;
  }

  List<Row> dependencies(PassPlan plan) {
    List<Row> rows = new ArrayList<>();
    plan.copies().stream()
        .flatMap(copy -> copy.barriers().stream())
        .forEach(barrier -> rows.add(imageBarrier("table", "beforeCopy", barrier)));
    plan.before().forEach(barrier -> rows.add(imageBarrier("table", "before", barrier)));
    for (Dependency dependency : plan.dependencies()) {
      Row row = new Row();
      dependency.reasons().forEach(row::comment);
      row.on("table").call("dependency", end(dependency.from()), end(dependency.to()));
      rows.add(
          flags(
              masks(row, dependency.src(), dependency.dst()),
              dependency.byRegion(),
              dependency.viewLocal()));
    }
    for (LateStore store : plan.lateStores()) {
      List<Object> arguments = new ArrayList<>();
      arguments.add(PassRows.name(store.attachment()));
      arguments.add(CodeBlock.of("/* views */ $L", Numbers.binary(store.viewMask())));
      store.preserved().forEach(it -> arguments.add(PassRows.name(it)));
      rows.add(new Row().on("table").call("lateStore", arguments.toArray()));
      store.dependencies().forEach(it -> rows.add(lateStore(store, it)));
    }
    plan.after().forEach(barrier -> rows.add(imageBarrier("table", "after", barrier)));
    return rows;
  }

  private Row lateStore(LateStore store, Dependency dependency) {
    Row row = new Row();
    dependency.reasons().forEach(row::comment);
    CodeBlock name = PassRows.name(store.attachment());
    if (dependency.to() == LateStore.SUBPASS) {
      row.on("table").call("beforeLateStore", name, end(dependency.from()));
    } else {
      row.on("table").call("afterLateStore", name);
    }
    return masks(row, dependency.src(), dependency.dst());
  }

  List<Row> schedule(Schedule schedule) {
    List<Row> rows = new ArrayList<>();
    schedule
        .refusal()
        .ifPresent(why -> rows.add(new Row().on("steps").call("refuse", Row.text(why))));
    schedule
        .cost()
        .ifPresent(what -> rows.add(new Row().on("steps").call("costs", Row.text(what))));
    schedule.steps().forEach(step -> rows.add(step(step)));
    return rows;
  }

  private Row step(Step step) {
    if (step instanceof Step.ImageBarrier barrier) {
      return imageBarrier("steps", "barrier", barrier);
    }
    if (step instanceof Step.MemoryBarrier barrier) {
      Row row = new Row().comment(barrier.reason()).on("steps").call("memoryBarrier");
      return flags(
          masks(row, barrier.src(), barrier.dst()), barrier.byRegion(), barrier.viewLocal());
    }
    if (step instanceof Step.Begin begin) {
      return begin(begin);
    }
    if (step instanceof Step.Draw draw) {
      return new Row().on("steps").call("draw", Row.text(draw.subpass().name()));
    }
    return new Row().on("steps").call("endRendering");
  }

  private Row begin(Step.Begin begin) {
    Row row = new Row().on("steps").call("beginRendering");
    for (Optional<Step.Target> slot : begin.colors()) {
      if (slot.isEmpty()) {
        row.call("unusedColor");
        continue;
      }
      Step.Target color = slot.get();
      target(row, "color", color);
      color
          .resolve()
          .ifPresent(
              r -> row.call("resolveTo", PassRows.name(r.to()), vk.layout(color.resolveLayout())));
    }
    if (begin.depth().isPresent()) {
      Step.Target depth = begin.depth().get();
      target(row, "depth", depth);
      if (!depth.stencilOps().equals(Ops.ABSENT)) {
        row.call(
            "stencilOps", vk.load(depth.stencilOps().load()), vk.store(depth.stencilOps().store()));
      }
      depth
          .resolve()
          .ifPresent(resolve -> PassRows.resolveDepth(row, resolve, depth.resolveLayout(), vk));
    }
    return row;
  }

  private void target(Row row, String method, Step.Target target) {
    row.call(
        method,
        PassRows.name(target.attachment()),
        vk.layout(target.layout()),
        vk.load(target.ops().load()),
        vk.store(target.ops().store()));
  }

  private Row imageBarrier(String receiver, String method, Step.ImageBarrier barrier) {
    Row row =
        new Row()
            .comment(barrier.reason())
            .on(receiver)
            .call(method, PassRows.name(barrier.attachment()));
    return masks(row, barrier.src(), barrier.dst())
        .call("layouts", vk.layout(barrier.from()), vk.layout(barrier.to()));
  }

  private Row masks(Row row, Masks src, Masks dst) {
    return row.call("src", vk.stages(src.stages()), vk.access(src.access()))
        .call("dst", vk.stages(dst.stages()), vk.access(dst.access()));
  }

  private Row flags(Row row, boolean byRegion, boolean viewLocal) {
    return byRegion || viewLocal ? row.call("flags", vk.flags(byRegion, viewLocal)) : row;
  }

  private CodeBlock end(int subpass) {
    return subpass == Dependency.EXTERNAL
        ? CodeBlock.of("$T.EXTERNAL", Api.TABLE)
        : Row.text(pass.subpasses().get(subpass).name());
  }
}
