package dev.passwright.processor.write.frame;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.write.Api;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the class of a frame: its builder, the handles of its steps and the derived table. */
final class FrameClassWriter {
  /** A value that is only known at run time, for which the builder has a stage. */
  private record Question(
      String type, String method, String parameter, String javadoc, CodeBlock put) {}

  private FrameClassWriter() {}

  static Output write(FramePlan plan) {
    DeclaredFrame frame = plan.frame();
    Stem stem = frame.stem();
    ClassName self = FrameApi.frame(stem);
    ClassName targets = Api.targets(stem).nestedClass("Builder");
    CodeBlock contract =
        CodeBlock.of("$T.require($L, $S)", Api.CONTRACT, Api.CONTRACT_LEVEL, self.simpleName());
    List<Question> questions = questions(frame);
    TypeSpec.Builder type =
        Api.topLevel(self, stem, FrameApi.DEVICE_FRAME)
            .addJavadoc(
                "The frame {@link $T} on a device. Start at {@link #on}.\n", Api.name(frame.type()))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Api.PARTS, "parts")
                    .addStatement("super(parts)")
                    .build())
            .addMethod(
                Api.method("on", stage(self, questions, 0), "Starts to create the frame.")
                    .addAnnotation(Api.CHECK_RETURN_VALUE)
                    .addModifiers(Modifier.STATIC)
                    .addParameter(Api.RENDER_DEVICE, "device")
                    .addStatement(contract)
                    .addStatement(
                        "return $L",
                        enter(
                            self,
                            questions,
                            0,
                            CodeBlock.of("builderOf(device, $T::describe,$W$T::new)", self, self)))
                    .build())
            .addMethod(
                Api.method(
                        "requirements",
                        Api.REQUIREMENTS,
                        "What the frame needs, for choosing and creating a device.")
                    .addModifiers(Modifier.STATIC)
                    .addStatement(contract)
                    .addStatement("return requirementsOf($T::describe)", self)
                    .build());
    frame.steps().stream()
        .filter(step -> step.kind() != FrameStep.Kind.TRANSFER)
        .forEach(step -> type.addMethod(handle(frame, step)));
    type.addMethod(
        Api.method(
                "targets",
                targets,
                "Starts to create all images of the frame, for a window of this size.")
            .addAnnotation(Api.CHECK_RETURN_VALUE)
            .addParameter(TypeName.INT, "width")
            .addParameter(TypeName.INT, "height")
            .addStatement("return new $T(this, width, height)", targets)
            .build());
    type.addMethod(
        Api.method(
                "recorder",
                Api.recorder(stem),
                "Creates a recorder. Keep it for as long as the command buffer.")
            .addAnnotation(Api.CHECK_RETURN_VALUE)
            .addParameter(Api.COMMAND_BUFFER, "commandBuffer")
            .addStatement("return new $T(this, commandBuffer)", Api.recorder(stem))
            .build());
    Constants constants = new Constants();
    type.addMethods(FrameTableWriter.write(plan, constants));
    IntStream.range(0, questions.size()).forEach(i -> type.addType(stageType(self, questions, i)));
    return Output.java(stem, frame.type(), type.build(), constants);
  }

  private static MethodSpec handle(DeclaredFrame frame, FrameStep step) {
    boolean compute = step.kind() == FrameStep.Kind.COMPUTE;
    return Api.method(
            Labels.lower(step.name()) + (compute ? "Compute" : "Subpass"),
            ParameterizedTypeName.get(
                compute ? FrameApi.COMPUTE_HANDLE : Api.SUBPASS_HANDLE, Api.name(step.type())),
            "Makes the pipelines of $L. Its shaders can include {@code $L}.",
            step.name(),
            StepGlsl.fileName(frame, step))
        .addStatement(
            "return $L($L)", compute ? "computeOf" : "subpassOf", FrameApi.literal(step.type()))
        .build();
  }

  private static List<Question> questions(DeclaredFrame frame) {
    List<Question> questions = new ArrayList<>();
    for (FrameImage image : frame.images()) {
      String name = image.name();
      if (image.attachment().formatOf() == null
          && image.attachment().formats().get(0).isRuntime()) {
        questions.add(
            new Question(
                "Needs" + Labels.upper(name) + "Format",
                Labels.lower(name) + "Format",
                "format",
                "the {@code VkFormat} of " + name,
                CodeBlock.of("putFormat(builder, $S, format)", name)));
      }
    }
    if (frame.images().stream()
        .anyMatch(image -> image.attachment().samples() == Attachment.RUNTIME_SAMPLES)) {
      questions.add(
          new Question(
              "NeedsSamples",
              "samples",
              "count",
              "the run-time sample count",
              CodeBlock.of("putSamples(builder, count)")));
    }
    return questions;
  }

  /** The type of a stage. After the last comes the runtime's builder, which has {@code create}. */
  private static TypeName stage(ClassName self, List<Question> questions, int stage) {
    return stage < questions.size()
        ? self.nestedClass(questions.get(stage).type())
        : ParameterizedTypeName.get(FrameApi.FRAME_BUILDER, self);
  }

  private static CodeBlock enter(
      ClassName self, List<Question> questions, int stage, CodeBlock builder) {
    return stage < questions.size()
        ? CodeBlock.of("new $T($Z$L)", stage(self, questions, stage), builder)
        : builder;
  }

  private static TypeSpec stageType(ClassName self, List<Question> questions, int stage) {
    Question question = questions.get(stage);
    TypeName builder = stage(self, questions, questions.size());
    return TypeSpec.classBuilder(question.type())
        .addJavadoc("The stage of the builder that needs $L.\n", question.javadoc())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addField(builder, "builder", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(builder, "builder")
                .addStatement("this.builder = builder")
                .build())
        .addMethod(
            Api.method(
                    question.method(),
                    stage(self, questions, stage + 1),
                    "Gives $L.",
                    question.javadoc())
                .addAnnotation(Api.CHECK_RETURN_VALUE)
                .addParameter(TypeName.INT, question.parameter())
                .addStatement("return $L", enter(self, questions, stage + 1, question.put()))
                .build())
        .build();
  }
}
