package dev.passwright.runtime;

import dev.passwright.runtime.backend.DeviceCheck;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.table.PassTable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.vulkan.VkPhysicalDevice;

/** What a pass needs of a device, known before one is created. */
public final class Requirements {
  private final PassTable table;

  Requirements(PassTable table) {
    this.table = table;
  }

  /**
   * The features to enable for {@code backend}. {@link Backend#AUTO} needs no more than {@link
   * Backend#RENDER_PASS}.
   *
   * @throws UnsupportedPassException if no device can run the pass on that back end
   */
  public Set<Feature> features(Backend backend) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(DeviceCheck.features(table, samples()).keySet());
    if (backend == Backend.DYNAMIC) {
      features.add(Feature.DYNAMIC_RENDERING);
      if (table.plain.refusal != null) {
        String refusal = table.localRead == null ? table.plain.refusal : table.localRead.refusal;
        if (refusal != null) {
          throw new UnsupportedPassException(
              table.name + " cannot use dynamic rendering: " + refusal + ".");
        }
        features.add(Feature.DYNAMIC_RENDERING_LOCAL_READ);
      }
    }
    return Collections.unmodifiableSet(features);
  }

  /**
   * One sentence for each feature, limit or format that {@code physical} lacks; none if it can run
   * the pass. Formats and sample counts that come at run time are checked when the pass is created.
   */
  public List<String> unmetBy(VkPhysicalDevice physical) {
    return new DeviceCheck(DeviceFacts.supportedBy(physical), table, Map.of(), samples())
        .problems();
  }

  private List<Integer> samples() {
    return table.attachments.stream().map(row -> Math.max(1, row.samples)).toList();
  }
}
