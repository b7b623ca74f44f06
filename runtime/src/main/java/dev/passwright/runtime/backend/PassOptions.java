package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.VK_SAMPLE_COUNT_64_BIT;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.spi.Table;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.PassTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The run-time values of a pass, checked as they are given.
 *
 * @param samples the run-time sample count, or 0 while there is none
 */
public record PassOptions(
    PassTable table, Map<String, Integer> formats, int samples, Backend backend) {
  public PassOptions withBackend(Backend chosen) {
    return new PassOptions(table, formats, samples, chosen);
  }

  public PassOptions withFormat(String attachment, int format) {
    Formats.requireRuntime(
        table.name + "." + attachment, table.row(attachment).runtimeAspects, format);
    return withSettledFormat(attachment, format);
  }

  public PassOptions withSamples(int count) {
    if (Integer.bitCount(count) != 1 || count < 0 || count > VK_SAMPLE_COUNT_64_BIT) {
      throw new IllegalArgumentException(
          table.name + ": a sample count is 1, 2, 4, 8, 16, 32 or 64, not " + count + ".");
    }
    if (samples != 0 && samples != count) {
      throw new IllegalArgumentException(
          table.name
              + " has one run-time sample count, but continues images of "
              + samples
              + " and of "
              + count
              + " samples.");
    }
    return new PassOptions(table, formats, count, backend);
  }

  /** Takes format and samples from the pass whose image an attachment continues. */
  public PassOptions withSource(String attachment, SettledPass producer, AttachmentRow source) {
    AttachmentRow row = table.row(attachment);
    PassOptions options = withSettledFormat(attachment, producer.format(source));
    return row.samples == Table.RUNTIME_SAMPLES
        ? options.withSamples(producer.samples(source))
        : options;
  }

  /** Picks the form and the formats, or says all that stands in the way. */
  public SettledPass settle(DeviceFacts facts) {
    if (samples == 1 && table.singleSampleRefusal != null) {
      throw new UnsupportedPassException(
          table.name + " cannot run with 1 sample: " + table.singleSampleRefusal + ".");
    }
    PassTable form =
        samples == 1 && table.singleSampledForm != null
            ? PassTable.of(table.singleSampledForm)
            : table;
    List<Integer> counts =
        form.attachments.stream()
            .map(row -> row.samples == Table.RUNTIME_SAMPLES ? samples : row.samples)
            .toList();
    DeviceCheck check = new DeviceCheck(facts, form, formats, counts);
    if (!check.problems().isEmpty()) {
      throw new UnsupportedPassException(
          table.name
              + " cannot run on this device as it was created. "
              + String.join(" ", check.problems()));
    }
    return check.settled();
  }

  private PassOptions withSettledFormat(String attachment, int format) {
    Map<String, Integer> more = new HashMap<>(formats);
    more.put(attachment, format);
    return new PassOptions(table, more, samples, backend);
  }
}
