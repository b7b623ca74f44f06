package dev.passwright.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The runtime's types, and the generated ones, as generated code names them. */
public final class Api {
  private static final String RUNTIME = "dev.passwright.runtime";
  private static final String SPI = RUNTIME + ".spi";

  /** The level of the runtime that generated code needs. It rises when that calls something new. */
  public static final int CONTRACT_LEVEL = 2;

  public static final ClassName DRAW_STATE = ClassName.get(RUNTIME, "DrawState");
  public static final ClassName EXECUTE_STATE = ClassName.get(RUNTIME, "ExecuteState");
  public static final ClassName FRAME_RECORDER = ClassName.get(RUNTIME, "FrameRecorder");
  public static final ClassName IMAGE = ClassName.get(RUNTIME, "Image");
  public static final ClassName INLINE_COMMANDS = ClassName.get(RUNTIME, "InlineCommands");
  public static final ClassName PASS = ClassName.get(RUNTIME, "Pass");
  public static final ClassName PASS_BUILDER = ClassName.get(RUNTIME, "PassBuilder");
  public static final ClassName RECORDER = ClassName.get(RUNTIME, "Recorder");
  public static final ClassName RENDER_AREA = ClassName.get(RUNTIME, "RenderArea");
  public static final ClassName RENDER_DEVICE = ClassName.get(RUNTIME, "RenderDevice");
  public static final ClassName REQUIREMENTS = ClassName.get(RUNTIME, "Requirements");
  public static final ClassName SUBPASS_HANDLE = ClassName.get(RUNTIME, "SubpassHandle");
  public static final ClassName TARGETS = ClassName.get(RUNTIME, "Targets");
  public static final ClassName TARGETS_BUILDER = ClassName.get(RUNTIME, "TargetsBuilder");

  public static final ClassName CHECK_RETURN_VALUE = ClassName.get(SPI, "CheckReturnValue");
  public static final ClassName CONTRACT = ClassName.get(SPI, "Contract");
  public static final ClassName PARTS = ClassName.get(SPI, "Parts");
  public static final ClassName STATE = ClassName.get(SPI, "State");
  public static final ClassName TABLE = ClassName.get(SPI, "Table");
  public static final ClassName COMMAND_BUFFER =
      ClassName.get("org.lwjgl.vulkan", "VkCommandBuffer");

  private static final ClassName GENERATED = ClassName.get(SPI, "Generated");
  private static final ClassName STEP = ClassName.get(SPI, "Step");

  private Api() {}

  public static ClassName name(TypeRef type) {
    List<String> names = type.names();
    return ClassName.get(
        type.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  public static ClassName pass(Stem stem) {
    return ClassName.get(stem.packageName(), stem.name() + "RenderPass");
  }

  public static ClassName targets(Stem stem) {
    return ClassName.get(stem.packageName(), stem.name() + "Targets");
  }

  public static ClassName recorder(Stem stem) {
    return ClassName.get(stem.packageName(), stem.name() + "Recorder");
  }

  public static ClassName ended(Stem stem) {
    return recorder(stem).nestedClass("Ended");
  }

  /** The function that records a whole pass. */
  public static TypeName commands(Stem stem, ClassName firstState) {
    return ParameterizedTypeName.get(
        ClassName.get(Function.class), WildcardTypeName.supertypeOf(firstState), ended(stem));
  }

  public static AnnotationSpec step(String kind) {
    return AnnotationSpec.builder(STEP).addMember("value", "$T.Kind.$L", STEP, kind).build();
  }

  /** A top-level class, as visible as its declaration. */
  public static TypeSpec.Builder topLevel(ClassName name, Stem stem, TypeName superclass) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name).addAnnotation(GENERATED).superclass(superclass);
    if (stem.isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    return type.addModifiers(Modifier.FINAL);
  }

  /** The start of a public method. */
  public static MethodSpec.Builder method(
      String name, TypeName result, String javadoc, Object... args) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(javadoc + "\n", args)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }

  /** The proof that a pass or frame was ended, which only its last state can give. */
  public static TypeSpec endedType(Stem stem, String what) {
    ClassName ended = ended(stem);
    return TypeSpec.classBuilder(ended)
        .addJavadoc("Shows that the $L was ended.\n", what)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(ended, "INSTANCE", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T()", ended)
                .build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .build();
  }
}
