package dev.passwright.runtime.shader;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.frame.FrameRows;
import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.StepBindings;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.table.PassTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a declared frame, as their shaders see them. */
public final class FrameSteps {
  private FrameSteps() {}

  /**
   * The step that a type declares, as far as it is known with no device.
   *
   * @param descriptors whether its set holds its textures and storage images
   */
  public static Step declared(FrameRows rows, Class<?> type, boolean descriptors) {
    NodeRow node = rows.step(type);
    WorkRow work = requireNonNull(node.work);
    String name = rows.label(node.name);
    PassTable pass = work.pass;
    if (pass == null && !work.computes()) {
      throw new IllegalArgumentException(name + " is a @Transfer, which has no shaders.");
    }
    List<ImageBinding> bindings = new ArrayList<>();
    List<Step.@Nullable Color> colors = List.of();
    if (pass != null) {
      Step subpass = PassSteps.declared(pass, pass.subpasses.get(node.place));
      bindings.addAll(subpass.bindings());
      colors = subpass.colors();
    }
    if (descriptors) {
      bindings.addAll(StepBindings.declared(rows, node));
    }
    return new Step(
        name,
        work.computes(),
        colors,
        rows.inputSet(),
        bindings,
        StepBindings.withOpenFormat(rows, node));
  }
}
