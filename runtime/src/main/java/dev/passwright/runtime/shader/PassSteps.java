package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.SubpassBindings;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The subpasses of a pass, as their shaders see them. */
public final class PassSteps {
  private PassSteps() {}

  /** A subpass on a device, whose set holds {@code bindings}. */
  public static Step of(SettledPass pass, SubpassRow subpass, List<ImageBinding> bindings) {
    return new Step(
        subpass.label(),
        false,
        colors(subpass, pass::format),
        pass.table().inputSet,
        bindings,
        Set.of());
  }

  /** The subpass that a type declares, as far as it is known with no device. */
  public static Step declared(PassTable table, Class<?> type) {
    // A table names its subpasses, and has the types of its attachments only.
    boolean nested =
        table.attachments.stream()
            .allMatch(
                row -> row.foreign || row.type.getEnclosingClass() == type.getEnclosingClass());
    for (SubpassRow subpass : table.subpasses) {
      if (nested && subpass.name.equals(type.getSimpleName())) {
        return declared(table, subpass);
      }
    }
    throw new IllegalArgumentException(type.getName() + " is not a subpass of " + table.name + ".");
  }

  static Step declared(PassTable table, SubpassRow subpass) {
    ToIntFunction<AttachmentRow> formats = row -> likelyFormat(table, row);
    return new Step(
        subpass.label(),
        false,
        colors(subpass, formats),
        table.inputSet,
        SubpassBindings.declared(subpass, formats, row -> Math.max(0, row.samples)),
        Set.of());
  }

  private static List<Step.@Nullable Color> colors(
      SubpassRow subpass, ToIntFunction<AttachmentRow> formats) {
    List<Step.@Nullable Color> colors = new ArrayList<>();
    for (Reference color : subpass.colors) {
      colors.add(
          color == null ? null : new Step.Color(color.row().name, formats.applyAsInt(color.row())));
    }
    return colors;
  }

  private static int likelyFormat(PassTable table, AttachmentRow row) {
    return row.formatOf != null
        ? likelyFormat(table, table.row(row.formatOf))
        : row.candidates.stream().findFirst().orElse(VK_FORMAT_UNDEFINED);
  }
}
