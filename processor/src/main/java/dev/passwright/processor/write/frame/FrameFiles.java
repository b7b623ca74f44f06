package dev.passwright.processor.write.frame;

import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.write.Output;
import java.util.ArrayList;
import java.util.List;

/** All the files of a declared frame. */
public final class FrameFiles {
  private FrameFiles() {}

  /** The three classes of a frame, and the GLSL of each step that has shaders. */
  public static List<Output> write(FramePlan plan) {
    DeclaredFrame frame = plan.frame();
    List<Output> files = new ArrayList<>();
    files.add(FrameClassWriter.write(plan));
    files.add(FrameTargetsWriter.write(plan));
    files.add(new StepRecorderWriter(plan).write());
    frame.steps().stream()
        .filter(step -> step.kind() != FrameStep.Kind.TRANSFER)
        .forEach(step -> files.add(StepGlsl.file(frame, step)));
    return files;
  }
}
