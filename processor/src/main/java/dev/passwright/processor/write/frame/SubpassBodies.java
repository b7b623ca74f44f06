package dev.passwright.processor.write.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.write.Api;
import dev.passwright.processor.write.ClearArguments;
import dev.passwright.processor.write.Constants;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the type that the body of an inline subpass gets. */
final class SubpassBodies {
  private final ClassName recorder;
  private final Constants vk;
  private final Set<TypeRef> withBarrier = new HashSet<>();

  SubpassBodies(FramePlan plan, ClassName recorder, Constants vk) {
    this.recorder = recorder;
    this.vk = vk;
    plan.passes()
        .values()
        .forEach(
            pass ->
                pass.pass().subpasses().stream()
                    .filter(pass::hasBarrier)
                    .forEach(it -> withBarrier.add(it.type())));
  }

  ClassName name(FrameStep step) {
    return recorder.nestedClass("In" + Labels.upper(step.name()));
  }

  TypeSpec write(FrameStep step) {
    Subpass subpass = requireNonNull(step.subpass());
    ClassName self = name(step);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addJavadoc("The commands of $L. Bind a pipeline to draw.\n", step.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(FrameApi.SUBPASS_COMMANDS, Api.name(step.type())))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(
                        recorder.nestedClass("Before" + Labels.upper(step.name())), "state")
                    .addStatement("super(state)")
                    .build());
    subpass
        .colors()
        .forEach(
            slot ->
                type.addMethod(
                    clear(
                        self,
                        slot.attachment().name(),
                        slot.attachment(),
                        List.of(Aspect.COLOR),
                        slot.index())));
    Attachment depth = subpass.depth();
    if (depth != null) {
      List<Aspect> written =
          depth.aspects().stream().filter(new Role(subpass, depth)::draws).toList();
      if (!written.isEmpty()) {
        type.addMethod(clear(self, depth.name(), depth, written, vk.aspects(written)));
      }
      for (Aspect aspect : written.size() > 1 ? written : List.<Aspect>of()) {
        type.addMethod(
            clear(
                self,
                "Only" + Labels.upper(aspect.word()),
                depth,
                List.of(aspect),
                vk.aspects(List.of(aspect))));
      }
    }
    if (withBarrier.contains(step.type())) {
      type.addMethod(
          Api.method(
                  "barrier",
                  self,
                  "Makes the next draws wait for the earlier ones of this subpass.")
              .addStatement("waitForOwnDraws()")
              .addStatement("return this")
              .build());
    }
    return type.build();
  }

  private static MethodSpec clear(
      ClassName self, String name, Attachment attachment, List<Aspect> aspects, Object which) {
    ClearArguments clear = ClearArguments.of(attachment, aspects);
    return Api.method(
            "clear" + Labels.upper(name),
            self,
            "Clears the $L of $L.",
            aspects.stream().map(Aspect::word).collect(joining(" and ")),
            attachment.name())
        .addParameters(clear.parameters())
        .addStatement("fill$L($L, $L)", clear.kind(), which, clear.values())
        .addStatement("return this")
        .build();
  }
}
