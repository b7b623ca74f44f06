package dev.passwright.processor.write.frame;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.write.Api;
import dev.passwright.processor.write.ClearArguments;
import dev.passwright.processor.write.Constants;
import dev.passwright.processor.write.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Writes the recorder of a frame: one state ahead of each step and group, and one behind the last.
 */
final class StepRecorderWriter {
  private final FramePlan plan;
  private final DeclaredFrame frame;
  private final ClassName self;
  private final Constants vk = new Constants();
  private final SubpassBodies bodies;
  private final List<TypeSpec> types = new ArrayList<>();
  private final MethodSpec.Builder constructor = MethodSpec.constructorBuilder();

  StepRecorderWriter(FramePlan plan) {
    this.plan = plan;
    frame = plan.frame();
    self = Api.recorder(frame.stem());
    bodies = new SubpassBodies(plan, self, vk);
  }

  Output write() {
    Stem stem = frame.stem();
    constructor
        .addParameter(FrameApi.frame(stem), "frame")
        .addParameter(Api.COMMAND_BUFFER, "commandBuffer")
        .addStatement("super(frame, commandBuffer)");
    ClassName last = self.nestedClass("AtEnd");
    nodes(frame.nodes(), last);
    types.add(
        state(last, "Behind the last step.")
            .addMethod(
                Api.method(
                        "end",
                        Api.ended(stem),
                        "Ends the frame, and leaves each image as its {@code after} says.")
                    .addAnnotation(Api.step("END"))
                    .addStatement("finish()")
                    .addStatement("return $T.INSTANCE", Api.ended(stem))
                    .build())
            .build());
    TypeSpec.Builder type =
        Api.topLevel(self, stem, FrameApi.STEP_RECORDER)
            .addJavadoc(
                "Records {@link $T} into one command buffer, on that buffer's thread. Each state offers the\nnext step alone.\n",
                Api.name(frame.type()))
            .addMethod(constructor.build());
    frame.images().stream()
        .filter(image -> !plan.image(image).usage().isEmpty())
        .forEach(image -> type.addMethod(clear(image)));
    if (frame.images().stream().noneMatch(FrameImage::presented)) {
      type.addMethod(
          begin("Begins a frame.")
              .addStatement("return ($T) open(targets)", first(frame.nodes()))
              .build());
    }
    if (frame.images().stream().anyMatch(image -> FrameTargetsWriter.takesList(frame, image))) {
      type.addMethod(
          begin(
                  "Begins a frame in one of the images that the targets were given, such as the one just acquired.")
              .addParameter(TypeName.INT, "imageIndex")
              .addStatement("return ($T) open(targets, imageIndex)", first(frame.nodes()))
              .build());
    }
    return Output.java(
        stem, frame.type(), type.addTypes(types).addType(Api.endedType(stem, "frame")).build(), vk);
  }

  private MethodSpec.Builder begin(String javadoc) {
    return Api.method("begin", first(frame.nodes()), javadoc)
        .addAnnotation(Api.CHECK_RETURN_VALUE)
        .addAnnotation(Api.step("BEGIN"))
        .addParameter(Api.targets(frame.stem()), "targets");
  }

  private MethodSpec clear(FrameImage image) {
    Attachment attachment = image.attachment();
    ClearArguments clear =
        ClearArguments.of(
            attachment, attachment.aspects().stream().filter(attachment::has).toList());
    return Api.method(
            Labels.lower(image.name()) + "Clear",
            self,
            "Sets the clear value of $L, from now on.",
            image.name())
        .addParameters(clear.parameters())
        .addStatement(
            "startWith$L($L, $L)", clear.kind(), frame.images().indexOf(image), clear.values())
        .addStatement("return this")
        .build();
  }

  private ClassName first(List<Node> nodes) {
    return self.nestedClass("Before" + Labels.upper(nodes.get(0).name()));
  }

  /** Adds the states in the order in which the runtime numbers them. */
  private void nodes(List<Node> nodes, ClassName behind) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      ClassName next = i + 1 < nodes.size() ? first(nodes.subList(i + 1, nodes.size())) : behind;
      TypeSpec.Builder state = state(first(List.of(node)), "Ahead of " + node.name() + ".");
      MethodSpec.Builder record = record(node, next);
      String head =
          (node.control().skippable() ? "run" : "true")
              + ", "
              + (node.control().turns() == Control.RUNTIME ? "turns" : "0");
      if (node instanceof Group group) {
        ClassName end = self.nestedClass("EndOf" + Labels.upper(node.name()));
        record.addParameter(
            ParameterizedTypeName.get(
                ClassName.get(Function.class),
                WildcardTypeName.supertypeOf(first(group.nodes())),
                end),
            "body");
        types.add(
            state
                .addMethod(
                    record.addStatement("return ($T) runGroup($L, body)", next, head).build())
                .build());
        nodes(group.nodes(), end);
        types.add(
            state(end, "Behind the last step of " + node.name() + ". Its body returns this.")
                .build());
      } else {
        step((FrameStep) node, state, record, next, head);
      }
    }
  }

  private void step(
      FrameStep step,
      TypeSpec.Builder state,
      MethodSpec.Builder record,
      ClassName next,
      String head) {
    if (!step.hasBody()) {
      types.add(
          state
              .addMethod(record.addStatement("return ($T) runTransfer($L)", next, head).build())
              .build());
      return;
    }
    Subpass subpass = step.subpass();
    boolean inline = subpass != null && !subpass.secondary();
    TypeName commands =
        switch (step.kind()) {
          case SUBPASS ->
              inline
                  ? bodies.name(step)
                  : ParameterizedTypeName.get(FrameApi.EXECUTE_COMMANDS, Api.name(step.type()));
          case COMPUTE ->
              ParameterizedTypeName.get(FrameApi.COMPUTE_COMMANDS, Api.name(step.type()));
          case TRANSFER -> FrameApi.TRANSFER_COMMANDS;
        };
    record.addParameter(
        ParameterizedTypeName.get(
            ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(commands)),
        "body");
    if (inline) {
      state.addField(
          FieldSpec.builder(commands, "commands", Modifier.PRIVATE, Modifier.FINAL)
              .initializer("new $T(this)", commands)
              .build());
      record.addStatement("return ($T) runStep($L, commands, body)", next, head);
    } else {
      record.addStatement("return ($T) runStep($L, body)", next, head);
    }
    types.add(state.addMethod(record.build()).build());
    if (inline) {
      types.add(bodies.write(step));
    }
  }

  private MethodSpec.Builder record(Node node, ClassName next) {
    Control control = node.control();
    MethodSpec.Builder record =
        Api.method(
                "record" + Labels.upper(node.name()),
                next,
                "Records {@link $T}$L$L.",
                Api.name(node.type()),
                control.repeated() ? ", once for each turn" : "",
                control.skippable() ? ", if {@code run}" : "")
            .addAnnotation(Api.CHECK_RETURN_VALUE)
            .addAnnotation(Api.step("NEXT"));
    if (control.skippable()) {
      record.addParameter(TypeName.BOOLEAN, "run");
    }
    return control.turns() == Control.RUNTIME ? record.addParameter(TypeName.INT, "turns") : record;
  }

  private TypeSpec.Builder state(ClassName name, String javadoc) {
    constructor.addStatement("add(new $T(this))", name);
    return TypeSpec.classBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addAnnotation(Api.STATE)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(FrameApi.FRAME_STATE, name, self))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(self, "recorder")
                .addStatement("super(recorder)")
                .build());
  }
}
