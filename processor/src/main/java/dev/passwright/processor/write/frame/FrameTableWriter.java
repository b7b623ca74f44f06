package dev.passwright.processor.write.frame;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.MethodSpec;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.Work;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Row;
import dev.passwright.processor.write.TableWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the plan of a frame as the methods that describe it to the runtime. */
final class FrameTableWriter {
  /** Keeps a method well below the JVM's 64 KB. */
  private static final int MOST_WEIGHT = 4000;

  private static final String SINGLE = "SingleSampled";

  private final FramePlan plan;
  private final Constants vk;
  private final String suffix;
  private final MethodSpec.Builder describe;
  private final List<MethodSpec> methods = new ArrayList<>();

  private FrameTableWriter(FramePlan plan, Constants vk, String suffix) {
    this.plan = plan;
    this.vk = vk;
    this.suffix = suffix;
    describe = method("describe" + suffix);
  }

  /** The method {@code describe}, and those that it calls. */
  static List<MethodSpec> write(FramePlan plan, Constants vk) {

    List<MethodSpec> all =
        new FrameTableWriter(plan, vk, "").write(glsl(plan.frame(), false), "The derived frame.");
    plan.singleSampled()
        .ifPresent(
            form ->
                all.addAll(
                    new FrameTableWriter(form, vk, SINGLE)
                        .write(
                            glsl(plan.frame(), true),
                            "The frame with one sample: draws go straight into the resolve targets.")));
    return all;
  }

  /** From the declared steps in either form, so that outputs keep their names. */
  private static Map<TypeRef, String> glsl(DeclaredFrame frame, boolean oneSample) {
    Map<TypeRef, String> glsl = new HashMap<>();
    frame
        .steps()
        .forEach(step -> glsl.put(step.type(), StepGlsl.declarations(frame, step, oneSample)));
    return glsl;
  }

  private List<MethodSpec> write(Map<TypeRef, String> glsl, String javadoc) {
    DeclaredFrame frame = plan.frame();
    describe.addJavadoc("$L\n", javadoc);
    describe.addStatement(
        "table.frame($S, $L,$W$L)", frame.name(), frame.inputSet(), vk.stages(plan.waitStages()));
    if (plan.singleSampled().isPresent()) {
      describe.addStatement(
          "table.singleSampled($T::describe$L)", FrameApi.frame(frame.stem()), SINGLE);
    }
    plan.singleSampleRefusal()
        .ifPresent(why -> describe.addStatement("table.refuseSingleSample($S)", why));
    section("images", new ImageRows(plan, vk).rows());
    section("works", new WorkRows(plan, vk, suffix, glsl).rows());
    for (Work work : plan.works()) {
      plan.pass(work)
          .ifPresent(
              pass ->
                  methods.addAll(
                      TableWriter.write(
                          pass,
                          vk,
                          WorkRows.passSuffix(work, suffix),
                          subpass -> requireNonNull(glsl.get(subpass.type())))));
    }
    methods.add(0, describe.build());
    return methods;
  }

  private void section(String name, List<Row> rows) {
    int next = 0;
    for (int part = 1; next < rows.size(); part++) {
      String title = name + suffix + (part == 1 ? "" : Integer.toString(part));
      MethodSpec.Builder method = method(title);
      for (int weight = 0; next < rows.size() && weight < MOST_WEIGHT; next++) {
        method.addCode(rows.get(next).build());
        weight += rows.get(next).weight();
      }
      methods.add(method.build());
      describe.addStatement("$L(table)", title);
    }
  }

  private static MethodSpec.Builder method(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addParameter(FrameApi.TABLE, "table");
  }
}
