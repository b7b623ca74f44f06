package dev.passwright.processor.write;

import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.plan.PassPlan;
import java.util.ArrayList;
import java.util.List;

/** All the files of a pass or frame. */
public final class Writers {
  /** The level of the runtime that the files need. */
  public static final int CONTRACT_LEVEL = Api.CONTRACT_LEVEL;

  private Writers() {}

  /** The three classes of a pass, and the GLSL of each subpass. */
  public static List<Output> write(PassPlan plan) {
    List<Output> files = new ArrayList<>();
    files.add(PassWriter.write(plan));
    files.add(TargetsWriter.write(plan));
    files.add(RecorderWriter.write(plan));
    plan.pass().subpasses().forEach(subpass -> files.add(GlslWriter.file(plan.pass(), subpass)));
    return files;
  }

  /** The recorder of a frame. */
  public static List<Output> write(PassListModel frame) {
    return List.of(PassListWriter.write(frame));
  }
}
