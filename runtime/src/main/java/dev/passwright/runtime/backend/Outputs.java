package dev.passwright.runtime.backend;

import java.util.List;

/**
 * What the pipelines of a subpass draw to. Under dynamic rendering that is the whole scope.
 *
 * @param colorFormats the format of each colour slot
 * @param locations the shader location of each colour slot, or {@code VK_ATTACHMENT_UNUSED}
 * @param samples the sample count, or 0 if there is no attachment to decide it
 */
public record Outputs(
    List<Integer> colorFormats,
    List<Integer> locations,
    int depthFormat,
    int stencilFormat,
    int samples) {
  /** The colour formats as Vulkan takes them. */
  public int[] colorFormatArray() {
    return colorFormats.stream().mapToInt(Integer::intValue).toArray();
  }
}
