package dev.passwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import javax.lang.model.element.Modifier;

/** Writes the class of a pass: its builder, its subpasses and the derived table. */
final class PassWriter {
  private PassWriter() {}

  static Output write(PassPlan plan) {
    PassModel pass = plan.pass();
    Stem stem = pass.stem();
    ClassName self = Api.pass(stem);
    Stages stages = new Stages(pass);
    CodeBlock contract =
        CodeBlock.of("$T.require($L, $S)", Api.CONTRACT, Api.CONTRACT_LEVEL, self.simpleName());
    // The type argument of builderOf is spelt out, as javac is slow to infer it.
    TypeSpec.Builder type =
        Api.topLevel(self, stem, Api.PASS)
            .addJavadoc(
                "The pass {@link $T} on a device. Start at {@link #on}.\n\n$L",
                Api.name(pass.type()),
                GridJavadoc.of(plan))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Api.PARTS, "parts")
                    .addStatement("super(parts)")
                    .build())
            .addMethod(
                Api.method("on", stages.type(0), "Starts to create the pass.")
                    .addAnnotation(Api.CHECK_RETURN_VALUE)
                    .addModifiers(Modifier.STATIC)
                    .addParameter(Api.RENDER_DEVICE, "device")
                    .addStatement(contract)
                    .addStatement(
                        "return $L",
                        stages.make(
                            0,
                            CodeBlock.of(
                                "$T.<$T>builderOf(device,$W$T::describe,$W$T::new)",
                                Api.PASS,
                                self,
                                self,
                                self)))
                    .build())
            .addMethod(
                Api.method(
                        "requirements",
                        Api.REQUIREMENTS,
                        "What the pass needs, for choosing and creating a device.")
                    .addModifiers(Modifier.STATIC)
                    .addStatement(contract)
                    .addStatement("return requirementsOf($T::describe)", self)
                    .build());
    for (Subpass subpass : pass.subpasses()) {
      String name = Labels.lower(subpass.name()) + "Subpass";
      TypeName handle = ParameterizedTypeName.get(Api.SUBPASS_HANDLE, Api.name(subpass.type()));
      type.addField(
          FieldSpec.builder(handle, name, Modifier.PRIVATE, Modifier.FINAL)
              .initializer("addHandle()")
              .build());
      type.addMethod(
          Api.method(
                  name,
                  handle,
                  "Makes the pipelines of $L. Its shaders can include {@code $L}.",
                  subpass.name(),
                  GlslWriter.fileName(pass, subpass))
              .addStatement("return $N", name)
              .build());
    }
    ClassName builder = Api.targets(stem).nestedClass("Builder");
    type.addMethod(
        Api.method("targets", builder, "Starts to create the images that the pass draws to.")
            .addAnnotation(Api.CHECK_RETURN_VALUE)
            .addParameter(TypeName.INT, "width")
            .addParameter(TypeName.INT, "height")
            .addStatement("return new $T(this, width, height)", builder)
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
    type.addMethods(TableWriter.write(plan, constants)).addTypes(stages.types());
    return Output.java(stem, pass.type(), type.build(), constants);
  }
}
