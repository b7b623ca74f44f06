package dev.passwright.processor.write.frame;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.write.Api;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Output;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the targets of a frame, and their builder. */
final class FrameTargetsWriter {
  private FrameTargetsWriter() {}

  /** Whether the user may give one image for each index, as a swapchain has. */
  static boolean takesList(DeclaredFrame frame, FrameImage image) {
    return !image.attachment().exit().isEmpty() && !image.kept() && frame.previous(image).isEmpty();
  }

  static Output write(FramePlan plan) {
    DeclaredFrame frame = plan.frame();
    Stem stem = frame.stem();
    ClassName self = Api.targets(stem);
    ClassName builder = self.nestedClass("Builder");
    TypeSpec.Builder type =
        Api.topLevel(self, stem, FrameApi.FRAME_TARGETS)
            .addJavadoc(
                "The images of {@link $T} for one size of the window. A {@link $T} records into them.\n",
                Api.name(frame.type()),
                Api.recorder(stem))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Api.PARTS, "parts")
                    .addStatement("super(parts)")
                    .build());
    TypeSpec.Builder options =
        TypeSpec.classBuilder(builder)
            .addJavadoc("Collects the user's images and choices. All other images are created.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(FrameApi.FRAME_TARGETS_BUILDER, self, builder))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(FrameApi.frame(stem), "frame")
                    .addParameter(TypeName.INT, "width")
                    .addParameter(TypeName.INT, "height")
                    .addStatement("super(frame, width, height, $T::new)", self)
                    .build());
    for (FrameImage image : frame.images()) {
      String name = image.name();
      String member = Labels.lower(name);
      if (plan.image(image).lasts()) {
        type.addMethod(
            Api.method(
                    member + "Image", Api.IMAGE, "The image in which the last frame left $L.", name)
                .addStatement("return image($L)", FrameApi.literal(image.type()))
                .build());
      }
      if (frame.previous(image).isEmpty()) {
        options.addMethod(
            Api.method(
                    member + "Image",
                    builder,
                    image.given()
                        ? "Gives the image of $L, which is required."
                        : "Gives an image of the user's for $L.",
                    name)
                .addParameter(Api.IMAGE, "image")
                .addStatement("return give($S, image)", name)
                .build());
      } else {
        options.addMethod(
            Api.method(
                    member + "Images",
                    builder,
                    "Gives two images of the user's for $L, which are swapped.",
                    name)
                .addParameter(Api.IMAGE, "one")
                .addParameter(Api.IMAGE, "other")
                .addStatement("return giveBoth($S, one, other)", name)
                .build());
      }
      if (takesList(frame, image)) {
        options.addMethod(
            Api.method(
                    member + "Images",
                    builder,
                    "Gives $L one image for each index of {@code begin}, such as a swapchain's.",
                    name)
                .addParameter(
                    ParameterizedTypeName.get(ClassName.get(List.class), Api.IMAGE), "images")
                .addStatement("return giveAll($S, images)", name)
                .build());
      }
      if (image.runtimeSize()) {
        options.addMethod(
            Api.method(
                    member + "Size",
                    builder,
                    "Gives the size of $L, which is required unless its image is given.",
                    name)
                .addParameter(TypeName.INT, "width")
                .addParameter(TypeName.INT, "height")
                .addStatement("return putSize($S, width, height)", name)
                .build());
      }
    }
    return Output.java(stem, frame.type(), type.addType(options.build()).build(), new Constants());
  }
}
