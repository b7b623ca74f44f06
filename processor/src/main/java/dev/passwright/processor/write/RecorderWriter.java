package dev.passwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import java.util.List;

/** Writes the recorder of a pass. */
final class RecorderWriter {
  private RecorderWriter() {}

  static Output write(PassPlan plan) {
    PassModel pass = plan.pass();
    Stem stem = pass.stem();
    ClassName self = Api.recorder(stem);
    Constants constants = new Constants();
    StateWriter states = new StateWriter(plan, constants);
    Subpass first = pass.subpasses().get(0);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Api.pass(stem), "pass")
            .addParameter(Api.COMMAND_BUFFER, "commandBuffer")
            .addStatement("super(pass, commandBuffer)");
    pass.subpasses()
        .forEach(
            subpass ->
                constructor.addStatement("add(new $T(this))", states.implementation(subpass)));
    TypeSpec.Builder type =
        Api.topLevel(self, stem, Api.RECORDER)
            .addJavadoc(
                "Records {@link $T} into one command buffer, on that buffer's thread. Each state\noffers only the commands that are valid in it.\n",
                Api.name(pass.type()))
            .addMethod(constructor.build());
    for (int index = 0; index < pass.attachments().size(); index++) {
      Attachment attachment = pass.attachments().get(index);
      List<Aspect> cleared = plan.image(attachment).cleared();
      if (!cleared.isEmpty()) {
        ClearArguments clear = ClearArguments.of(attachment, cleared);
        type.addMethod(
            Api.method(
                    Labels.lower(attachment.name()) + "Clear",
                    self,
                    "Sets what $L starts as, from the next {@code begin} on.",
                    attachment.name())
                .addParameters(clear.parameters())
                .addStatement("startWith$L($L, $L)", clear.kind(), index, clear.values())
                .addStatement("return this")
                .build());
      }
      if (!attachment.loadableAspects().isEmpty()) {
        type.addMethod(
            Api.method(
                    Labels.lower(attachment.name()) + "Load",
                    self,
                    "Sets whether $L is loaded or cleared, from the next {@code begin} on. At first it\nis cleared.",
                    attachment.name())
                .addParameter(TypeName.BOOLEAN, "load")
                .addStatement("startLoaded($L, load)", index)
                .addStatement("return this")
                .build());
      }
    }
    for (boolean area : List.of(false, true)) {
      type.addMethod(
          withTargets(
                  Api.method(
                      "begin",
                      states.in(first),
                      "Begins the pass$L, in $L.",
                      where(area),
                      first.name()),
                  stem,
                  area)
              .addAnnotation(Api.CHECK_RETURN_VALUE)
              .addAnnotation(Api.step("BEGIN"))
              .addStatement("return ($T) open($L)", states.implementation(first), arguments(area))
              .build());
    }
    for (boolean area : List.of(false, true)) {
      type.addMethod(
          withTargets(
                  Api.method(
                      "record",
                      TypeName.VOID,
                      "Records the whole pass$L. If {@code commands} throws, the pass is still ended.",
                      where(area)),
                  stem,
                  area)
              .addAnnotation(Api.step("WHOLE"))
              .addParameter(Api.commands(stem, states.in(first)), "commands")
              .addStatement("run(begin($L), commands)", arguments(area))
              .build());
    }
    pass.subpasses().forEach(subpass -> type.addTypes(states.write(subpass)));
    return Output.java(
        stem, pass.type(), type.addType(Api.endedType(stem, "pass")).build(), constants);
  }

  static MethodSpec.Builder withTargets(MethodSpec.Builder method, Stem stem, boolean area) {
    method.addParameter(Api.targets(stem), "targets");
    return area ? method.addParameter(Api.RENDER_AREA, "area") : method;
  }

  static String arguments(boolean area) {
    return area ? "targets, area" : "targets";
  }

  static String where(boolean area) {
    return area ? " on a part of the targets" : "";
  }
}
