package dev.passwright.runtime.frame;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.table.Formats;
import java.util.HashMap;
import java.util.Map;

/**
 * The run-time values of a frame, checked as they are given.
 *
 * @param samples the run-time sample count, or 0 while there is none
 * @param descriptors whether the targets hold descriptors for textures and storage images
 */
public record FrameOptions(
    FrameRows rows,
    Map<String, Integer> formats,
    int samples,
    Backend backend,
    boolean descriptors) {
  /** The options with another back end. */
  public FrameOptions withBackend(Backend chosen) {
    return new FrameOptions(rows, formats, samples, chosen, descriptors);
  }

  /** The options with no descriptors but those of input attachments. */
  public FrameOptions withoutDescriptors() {
    return new FrameOptions(rows, formats, samples, backend, false);
  }

  /** The options with one more run-time format. */
  public FrameOptions withFormat(String image, int format) {
    Formats.requireRuntime(rows.label(image), rows.part(image).image.runtimeAspects, format);
    Map<String, Integer> more = new HashMap<>(formats);
    more.put(image, format);
    return new FrameOptions(rows, more, samples, backend, descriptors);
  }

  /** The options with the run-time sample count. */
  public FrameOptions withSamples(int count) {
    if (Integer.bitCount(count) != 1 || count < 0 || count > VK_SAMPLE_COUNT_64_BIT) {
      throw new IllegalArgumentException(
          rows.name() + ": a sample count is 1, 2, 4, 8, 16, 32 or 64, not " + count + ".");
    }
    return new FrameOptions(rows, formats, count, backend, descriptors);
  }

  /** Picks the form and the formats, or says all that stands in the way. */
  public SettledFrame settle(DeviceFacts facts) {
    FrameCheck check = new FrameCheck(facts, rows.withSamples(samples), formats, samples);
    if (!check.problems().isEmpty()) {
      throw new UnsupportedPassException(
          rows.name()
              + " cannot run on this device as it was created. "
              + String.join(" ", check.problems()));
    }
    return check.settled();
  }
}
