package dev.passwright.processor.write.frame;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.write.Api;

/** The runtime's types for frames, and the generated ones, as generated code names them. */
final class FrameApi {
  static final ClassName COMPUTE_COMMANDS = runtime("ComputeCommands");
  static final ClassName COMPUTE_HANDLE = runtime("ComputeHandle");
  static final ClassName DEVICE_FRAME = runtime("DeviceFrame");
  static final ClassName EXECUTE_COMMANDS = runtime("ExecuteCommands");
  static final ClassName FRAME_BUILDER = runtime("FrameBuilder");
  static final ClassName FRAME_STATE = runtime("FrameState");
  static final ClassName FRAME_TARGETS = runtime("FrameTargets");
  static final ClassName FRAME_TARGETS_BUILDER = runtime("FrameTargetsBuilder");
  static final ClassName STEP_RECORDER = runtime("StepRecorder");
  static final ClassName SUBPASS_COMMANDS = runtime("SubpassCommands");
  static final ClassName TRANSFER_COMMANDS = runtime("TransferCommands");
  static final ClassName TABLE = Api.TABLE.peerClass("FrameTable");

  private FrameApi() {}

  static ClassName frame(Stem stem) {
    return ClassName.get(stem.packageName(), stem.name() + "Frame");
  }

  static CodeBlock literal(TypeRef type) {
    return CodeBlock.of("$T.class", Api.name(type));
  }

  private static ClassName runtime(String name) {
    return Api.PASS.peerClass(name);
  }
}
