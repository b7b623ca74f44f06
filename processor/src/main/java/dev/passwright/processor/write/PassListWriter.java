package dev.passwright.processor.write;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stem;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the recorder of a list of passes, which has one state ahead of each pass. */
final class PassListWriter {
  private PassListWriter() {}

  static Output write(PassListModel frame) {
    Stem stem = frame.stem();
    ClassName self = Api.recorder(stem);
    List<ParameterSpec> recorders =
        frame.passes().stream()
            .map(
                pass ->
                    ParameterSpec.builder(
                            Api.recorder(pass.stem()),
                            Labels.lower(pass.stem().name()) + "Recorder")
                        .build())
            .toList();
    CodeBlock arguments =
        recorders.stream().map(p -> CodeBlock.of("$N", p)).collect(CodeBlock.joining(",$W"));
    TypeSpec.Builder type =
        Api.topLevel(self, stem, Api.FRAME_RECORDER)
            .addJavadoc(
                "Records the frame $L, whose passes come in this order: $L.\n",
                frame.type().simpleName(),
                frame.passes().stream().map(PassModel::name).collect(joining(", ")))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameters(recorders)
                    .addStatement("super($S,$W$L)", frame.type().simpleName(), arguments)
                    .build())
            .addMethod(
                Api.method(
                        "of",
                        self,
                        "Joins the recorders of the passes. They may be on one command buffer or on several.")
                    .addAnnotation(Api.CHECK_RETURN_VALUE)
                    .addModifiers(Modifier.STATIC)
                    .addParameters(recorders)
                    .addStatement(
                        "$T.require($L, $S)", Api.CONTRACT, Api.CONTRACT_LEVEL, self.simpleName())
                    .addStatement("return new $T($L)", self, arguments)
                    .build())
            .addMethod(
                Api.method("begin", state(frame, 0), "Begins the frame.")
                    .addAnnotation(Api.CHECK_RETURN_VALUE)
                    .addAnnotation(Api.step("BEGIN"))
                    .addStatement("open()")
                    .addStatement("return $N", field(frame, 0))
                    .build());
    for (int i = 0; i < frame.passes().size(); i++) {
      type.addField(
          FieldSpec.builder(state(frame, i), field(frame, i), Modifier.PRIVATE, Modifier.FINAL)
              .initializer("new $T()", state(frame, i))
              .build());
      type.addType(
          TypeSpec.classBuilder(state(frame, i))
              .addJavadoc("$L comes next.\n", frame.passes().get(i).name())
              .addAnnotation(Api.STATE)
              .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
              .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
              .addMethod(record(frame, i, false))
              .addMethod(record(frame, i, true))
              .build());
    }
    return Output.java(
        stem, frame.type(), type.addType(Api.endedType(stem, "frame")).build(), new Constants());
  }

  private static MethodSpec record(PassListModel frame, int index, boolean area) {
    PassModel pass = frame.passes().get(index);
    boolean last = index == frame.passes().size() - 1;
    ClassName ended = Api.ended(frame.stem());
    ClassName first = Api.recorder(pass.stem()).nestedClass(frame.firstStates().get(index));
    MethodSpec.Builder method =
        Api.method(
            "record" + Labels.upper(pass.stem().name()),
            last ? ended : state(frame, index + 1),
            "Records all of $L$L$L.",
            pass.name(),
            RecorderWriter.where(area),
            last ? ", which ends the frame" : "");
    RecorderWriter.withTargets(method, pass.stem(), area)
        .addParameter(Api.commands(pass.stem(), first), "commands")
        .addAnnotation(Api.step(last ? "END" : "NEXT"))
        .addStatement("run($L, $L, commands)", index, RecorderWriter.arguments(area));
    return last
        ? method.addStatement("return $T.INSTANCE", ended).build()
        : method
            .addAnnotation(Api.CHECK_RETURN_VALUE)
            .addStatement("return $N", field(frame, index + 1))
            .build();
  }

  private static ClassName state(PassListModel frame, int index) {
    return Api.recorder(frame.stem()).nestedClass(Labels.upper(field(frame, index)));
  }

  private static String field(PassListModel frame, int index) {
    return "before" + Labels.upper(frame.passes().get(index).stem().name());
  }
}
