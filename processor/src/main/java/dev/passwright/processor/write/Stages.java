package dev.passwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The stages of a pass's builder: one for each value that is only known at run time. */
final class Stages {
  private final ClassName owner;
  private final TypeName builder;
  private final List<Question> questions = new ArrayList<>();

  private record Question(
      String type, String method, ParameterSpec value, String javadoc, CodeBlock put) {}

  Stages(PassModel pass) {
    owner = Api.pass(pass.stem());
    builder = ParameterizedTypeName.get(Api.PASS_BUILDER, owner);
    boolean samplesKnown = !pass.hasRuntimeSamples();
    for (Attachment attachment : pass.attachments()) {
      boolean runtimeFormat = attachment.formats().get(0).isRuntime();
      boolean runtimeSamples = attachment.samples() == Attachment.RUNTIME_SAMPLES;
      Attachment source = attachment.continues();
      String name = attachment.name();
      if (source != null && (runtimeFormat || runtimeSamples || attachment.formats().size() > 1)) {
        samplesKnown |= runtimeSamples;
        questions.add(
            new Question(
                "Needs" + Labels.upper(name) + "Source",
                Labels.lower(name) + "From",
                ParameterSpec.builder(Api.pass(source.producer()), "producer").build(),
                "the pass whose image " + name + " continues",
                CodeBlock.of("putSource(builder, $S, producer)", name)));
      } else if (runtimeFormat && source == null && attachment.formatOf() == null) {
        questions.add(
            new Question(
                "Needs" + Labels.upper(name) + "Format",
                Labels.lower(name) + "Format",
                ParameterSpec.builder(TypeName.INT, "format").build(),
                "the {@code VkFormat} of " + name,
                CodeBlock.of("putFormat(builder, $S, format)", name)));
      }
    }
    if (!samplesKnown) {
      questions.add(
          new Question(
              "NeedsSamples",
              "samples",
              ParameterSpec.builder(TypeName.INT, "count").build(),
              "the run-time sample count",
              CodeBlock.of("putSamples(builder, count)")));
    }
  }

  /** The type of a stage. After the last comes the runtime's builder, which has {@code create}. */
  TypeName type(int stage) {
    return stage < questions.size() ? owner.nestedClass(questions.get(stage).type()) : builder;
  }

  /** A stage, made from an expression for the runtime's builder. */
  CodeBlock make(int stage, CodeBlock from) {
    return stage < questions.size() ? CodeBlock.of("new $T($Z$L)", type(stage), from) : from;
  }

  List<TypeSpec> types() {
    return IntStream.range(0, questions.size()).mapToObj(this::stage).toList();
  }

  private TypeSpec stage(int stage) {
    Question question = questions.get(stage);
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
            Api.method(question.method(), type(stage + 1), "Gives $L.", question.javadoc())
                .addAnnotation(Api.CHECK_RETURN_VALUE)
                .addParameter(question.value())
                .addStatement("return $L", make(stage + 1, question.put()))
                .build())
        .build();
  }
}
