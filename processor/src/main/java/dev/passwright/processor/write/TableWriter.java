package dev.passwright.processor.write;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes a plan as the methods that describe it to the runtime. */
public final class TableWriter {
  /** Keeps a method well below the JVM's 64 KB. */
  private static final int MOST_WEIGHT = 4000;

  /** A table of about a page, which reads well as one method. */
  private static final int SHORT_WEIGHT = 150;

  private static final ClassName SCHEDULE = Api.TABLE.nestedClass("Schedule");

  private final PassPlan plan;
  private final PassModel pass;
  private final Constants vk;
  private final String suffix;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final MethodSpec.Builder describe;

  /** Rows on the table, or on the schedule that its {@code getter} gives. */
  private record Section(String name, List<Row> rows, String getter) {}

  private TableWriter(PassPlan plan, Constants vk, String suffix) {
    this.plan = plan;
    this.pass = plan.pass();
    this.vk = vk;
    this.suffix = suffix;
    describe = method("describe" + suffix, Api.TABLE, "table");
  }

  /** The method {@code describe}, and those that it calls. */
  static List<MethodSpec> write(PassPlan plan, Constants vk) {
    return write(plan, vk, "", subpass -> GlslWriter.declarations(plan.pass(), subpass));
  }

  /**
   * The method {@code describe} and those that it calls, all with {@code suffix} in their names.
   *
   * @param glsl the declarations for the shaders of each declared subpass
   */
  public static List<MethodSpec> write(
      PassPlan plan, Constants vk, String suffix, Function<Subpass, String> glsl) {
    // The same shaders serve the single-sampled form.
    List<String> sources = plan.pass().subpasses().stream().map(glsl).toList();
    List<MethodSpec> all = new TableWriter(plan, vk, suffix).write(sources, "The derived pass.");
    plan.singleSampled()
        .ifPresent(
            form ->
                all.addAll(
                    new TableWriter(form, vk, suffix + "SingleSampled")
                        .write(
                            sources,
                            "The pass with one sample: draws go straight into the resolve targets.")));
    return all;
  }

  private List<MethodSpec> write(List<String> glsl, String javadoc) {
    describe.addJavadoc("$L\n", javadoc);
    describe.addStatement(
        "table.pass($S, $L,$W$L)", pass.name(), pass.inputSet(), vk.stages(plan.waitStages()));
    if (!pass.correlatedViews().isEmpty()) {
      describe.addStatement(
          "table.correlatedViews($L)",
          pass.correlatedViews().stream().map(Numbers::binary).collect(joining(", ")));
    }
    if (plan.singleSampled().isPresent()) {
      describe.addStatement("table.singleSampled(form -> describe$LSingleSampled(form))", suffix);
    }
    plan.singleSampleRefusal()
        .ifPresent(why -> describe.addStatement("table.refuseSingleSample($S)", why));

    List<Section> sections = sections(glsl);
    int weight = sections.stream().flatMap(it -> it.rows.stream()).mapToInt(Row::weight).sum();
    // A frame has many passes, and javac enters each method of theirs in every round.
    if (weight <= SHORT_WEIGHT && !suffix.isEmpty() && plan.localRead().isEmpty()) {
      sections.forEach(this::inline);
    } else {
      sections.forEach(this::split);
    }
    methods.add(0, describe.build());
    return methods;
  }

  private List<Section> sections(List<String> glsl) {
    PassRows rows = new PassRows(plan, glsl, vk);
    SyncRows sync = new SyncRows(pass, vk);
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("attachments", rows.attachments(), ""));
    sections.add(
        new Section("subpasses", pass.subpasses().stream().map(rows::subpass).toList(), ""));
    sections.add(new Section("dependencies", sync.dependencies(plan), ""));
    sections.add(new Section("dynamicRendering", sync.schedule(plan.plain()), "schedule"));
    plan.localRead()
        .ifPresent(
            it -> sections.add(new Section("localRead", sync.schedule(it), "localReadSchedule")));
    return sections;
  }

  /** Adds the rows to {@code describe} itself. */
  private void inline(Section section) {
    if (!section.getter.isEmpty()) {
      describe.addStatement("$T steps = table.$L()", SCHEDULE, section.getter);
    }
    section.rows.forEach(row -> describe.addCode(row.build()));
  }

  /** Adds as many methods as the rows need, and calls them from {@code describe}. */
  private void split(Section section) {
    List<Row> rows = section.rows;
    String getter = section.getter;
    int next = 0;
    for (int part = 1; next < rows.size(); part++) {
      String title = section.name + suffix + (part == 1 ? "" : Integer.toString(part));
      MethodSpec.Builder method =
          getter.isEmpty() ? method(title, Api.TABLE, "table") : method(title, SCHEDULE, "steps");
      for (int weight = 0; next < rows.size() && weight < MOST_WEIGHT; next++) {
        method.addCode(rows.get(next).build());
        weight += rows.get(next).weight();
      }
      methods.add(method.build());
      describe.addStatement("$L(table$L)", title, getter.isEmpty() ? "" : "." + getter + "()");
    }
  }

  private static MethodSpec.Builder method(String name, ClassName type, String parameter) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addParameter(type, parameter);
  }
}
