package dev.passwright.processor.write;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the state types of a subpass. */
final class StateWriter {
  private final PassPlan plan;
  private final Constants vk;
  private final ClassName recorder;

  /** A method that an inline state declares and its drawing state implements. */
  private record Command(
      String name, List<ParameterSpec> parameters, String javadoc, CodeBlock call) {}

  StateWriter(PassPlan plan, Constants vk) {
    this.plan = plan;
    this.vk = vk;
    recorder = Api.recorder(plan.pass().stem());
  }

  ClassName in(Subpass subpass) {
    return recorder.nestedClass("In" + Labels.upper(subpass.name()));
  }

  /** The class of the one object that stands for a subpass. */
  ClassName implementation(Subpass subpass) {
    return subpass.secondary()
        ? in(subpass)
        : recorder.nestedClass("Drawing" + Labels.upper(subpass.name()));
  }

  List<TypeSpec> write(Subpass subpass) {
    ClassName tag = Api.name(subpass.type());
    ClassName in = in(subpass);
    ClassName self = implementation(subpass);
    TypeSpec.Builder state =
        TypeSpec.classBuilder(self)
            .addAnnotation(Api.STATE)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(
                ParameterizedTypeName.get(
                    subpass.secondary() ? Api.EXECUTE_STATE : Api.DRAW_STATE, tag, self))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(recorder, "recorder")
                    .addStatement("super(recorder, $L)", subpass.index())
                    .build());
    if (subpass.secondary()) {
      return List.of(
          state
              .addJavadoc("In {@link $T}, whose commands come from secondary buffers.\n", tag)
              .addMethod(
                  leave(subpass)
                      .addJavadoc("$L\n", leaving(subpass))
                      .addCode(leaveCode(subpass))
                      .build())
              .build());
    }
    TypeSpec.Builder unbound =
        TypeSpec.interfaceBuilder(in)
            .addJavadoc("In {@link $T}. Bind a pipeline to draw.\n", tag)
            .addAnnotation(Api.STATE)
            .addModifiers(Modifier.PUBLIC)
            .addSuperinterface(ParameterizedTypeName.get(Api.INLINE_COMMANDS, tag, in, self));
    state.addJavadoc("In {@link $T}, with a pipeline bound.\n", tag).addSuperinterface(in);
    for (Command command : commands(subpass)) {
      unbound.addMethod(
          Api.method(command.name(), in, "$L", command.javadoc())
              .addModifiers(Modifier.ABSTRACT)
              .addParameters(command.parameters())
              .build());
      state.addMethod(
          MethodSpec.methodBuilder(command.name())
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PUBLIC)
              .returns(self)
              .addParameters(command.parameters())
              .addStatement("return $L", command.call())
              .build());
    }
    unbound.addMethod(
        leave(subpass)
            .addJavadoc("$L\n", leaving(subpass))
            .addModifiers(Modifier.ABSTRACT)
            .build());
    state.addMethod(
        leave(subpass).addAnnotation(Override.class).addCode(leaveCode(subpass)).build());
    return List.of(unbound.build(), state.build());
  }

  private List<Command> commands(Subpass subpass) {
    List<Command> commands = new ArrayList<>();
    for (Slot slot : subpass.colors()) {
      Attachment color = slot.attachment();
      commands.add(clear(Labels.upper(color.name()), color, List.of(Aspect.COLOR), slot.index()));
    }
    Attachment depth = subpass.depth();
    if (depth != null) {
      List<Aspect> written =
          depth.aspects().stream().filter(new Role(subpass, depth)::draws).toList();
      if (!written.isEmpty()) {
        commands.add(clear(Labels.upper(depth.name()), depth, written, vk.aspects(written)));
      }
      if (written.size() > 1) {
        for (Aspect aspect : written) {
          commands.add(
              clear(
                  "Only" + Labels.upper(aspect.word()),
                  depth,
                  List.of(aspect),
                  vk.aspects(List.of(aspect))));
        }
      }
    }
    if (plan.hasBarrier(subpass)) {
      commands.add(
          new Command(
              "barrier",
              List.of(),
              "Makes the next draws wait for the earlier ones of this subpass.",
              CodeBlock.of("waitForOwnDraws()")));
    }
    return commands;
  }

  private static Command clear(
      String name, Attachment attachment, List<Aspect> aspects, Object which) {
    ClearArguments clear = ClearArguments.of(attachment, aspects);
    String what = aspects.stream().map(Aspect::word).collect(joining(" and "));
    return new Command(
        "clear" + name,
        clear.parameters(),
        "Clears the " + what + " of " + attachment.name() + " within the render area.",
        CodeBlock.of("fill$L($L, $L)", clear.kind(), which, clear.values()));
  }

  private Optional<Subpass> next(Subpass subpass) {
    return plan.pass().subpasses().stream().skip(subpass.index() + 1L).findFirst();
  }

  private String leaving(Subpass subpass) {
    return next(subpass).map(next -> "Moves on to " + next.name()).orElse("Ends the pass")
        + ". This state is then stale.";
  }

  private MethodSpec.Builder leave(Subpass subpass) {
    return next(subpass)
        .map(
            next ->
                MethodSpec.methodBuilder("next" + Labels.upper(next.name()))
                    .addAnnotation(Api.CHECK_RETURN_VALUE)
                    .addAnnotation(Api.step("NEXT"))
                    .returns(in(next)))
        .orElseGet(
            () ->
                MethodSpec.methodBuilder("end")
                    .addAnnotation(Api.step("END"))
                    .returns(Api.ended(plan.pass().stem())))
        .addModifiers(Modifier.PUBLIC);
  }

  private CodeBlock leaveCode(Subpass subpass) {
    return next(subpass)
        .map(next -> CodeBlock.of("return ($T) advance();\n", implementation(next)))
        .orElseGet(
            () -> CodeBlock.of("finish();\nreturn $T.INSTANCE;\n", Api.ended(plan.pass().stem())));
  }
}
