package dev.passwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.plan.PassPlan;
import javax.lang.model.element.Modifier;

/** Writes the class of a pass's targets, and its builder. */
final class TargetsWriter {
  private TargetsWriter() {}

  static Output write(PassPlan plan) {
    PassModel pass = plan.pass();
    Stem stem = pass.stem();
    ClassName self = Api.targets(stem);
    ClassName builderName = self.nestedClass("Builder");
    TypeSpec.Builder type =
        Api.topLevel(self, stem, Api.TARGETS)
            .addJavadoc(
                "The images of {@link $T} at one size. Start at {@link $T#targets}.\n",
                Api.name(pass.type()),
                Api.pass(stem))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Api.PARTS, "parts")
                    .addStatement("super(parts)")
                    .build());
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(builderName)
            .addJavadoc("Takes the images that exist already, and allocates the others.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(Api.TARGETS_BUILDER, self, builderName))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Api.pass(stem), "pass")
                    .addParameter(TypeName.INT, "width")
                    .addParameter(TypeName.INT, "height")
                    .addStatement("super(pass, width, height, $T::new)", self)
                    .build());
    for (Attachment attachment : pass.roles().keySet()) {
      boolean texture = pass.textures().contains(attachment);
      if (!texture && plan.image(attachment).usage().isEmpty()) {
        continue;
      }
      String label = Labels.of(pass, attachment);
      String member = Labels.lower(label);
      type.addMethod(
          Api.method(member + "Image", Api.IMAGE, "The image of $L.", label)
              .addStatement("return image($T.class)", Api.name(attachment.type()))
              .build());
      Attachment source = texture ? attachment : attachment.continues();
      if (source != null) {
        builder.addMethod(
            Api.method(
                    member + "From",
                    builderName,
                    "Takes the image of $L from that pass's targets. Required.",
                    source.type().nestedName())
                .addParameter(Api.targets(source.producer()), "producer")
                .addStatement("return link($S, producer)", label)
                .build());
      } else {
        builder.addMethod(
            Api.method(
                    member + "Image",
                    builderName,
                    "Gives the image of $L. $L",
                    label,
                    plan.image(attachment).given() ? "Required." : "Without it, one is allocated.")
                .addParameter(Api.IMAGE, "image")
                .addStatement("return give($S, image)", label)
                .build());
      }
    }
    return Output.java(stem, pass.type(), type.addType(builder.build()).build(), new Constants());
  }
}
