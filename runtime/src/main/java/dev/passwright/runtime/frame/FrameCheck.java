package dev.passwright.runtime.frame;

import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.backend.DeviceCheck;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import dev.passwright.runtime.table.PassTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Settles a frame's formats on a device, and lists all that the device lacks for it. */
public final class FrameCheck {
  private final DeviceFacts facts;
  private final FrameRows rows;
  private final Set<String> problems = new LinkedHashSet<>();
  private final SettledFrame settled;

  /** Checks {@code rows}. An image whose run-time format is not among {@code given} is left out. */
  public FrameCheck(DeviceFacts facts, FrameRows rows, Map<String, Integer> given, int samples) {
    this.facts = facts;
    this.rows = rows;
    List<Integer> formats =
        new ArrayList<>(Collections.nCopies(rows.images().size(), VK_FORMAT_UNDEFINED));
    settled = new SettledFrame(facts, rows, formats, Math.max(1, samples), new HashMap<>());
    Map<String, List<ImageRow>> groups = new LinkedHashMap<>();
    rows.images()
        .forEach(
            image ->
                groups
                    .computeIfAbsent(
                        image.formatOf == null ? image.name : image.formatOf,
                        root -> new ArrayList<>())
                    .add(image));
    groups.forEach(
        (root, members) -> {
          int chosen =
              choose(
                  given.containsKey(root)
                      ? List.of(given.get(root))
                      : rows.part(root).image.candidates,
                  members);
          members.forEach(member -> formats.set(member.index, chosen));
        });
    boolean hasFormats = problems.isEmpty();
    features(rows, samples)
        .forEach(
            (feature, reason) -> {
              if (!facts.has(feature)) {
                problems.add(reason + ", which needs " + feature.description() + ".");
              }
            });
    if (hasFormats) {
      rows.works().forEach(this::check);
    }
  }

  /** The settled frame; usable only without {@link #problems}. */
  public SettledFrame settled() {
    return settled;
  }

  /** One sentence for each thing that is missing. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** The features that a frame needs besides those of its passes, each with a reason. */
  public static Map<Feature, String> features(FrameRows rows, int samples) {
    Map<Feature, String> needs = new EnumMap<>(Feature.class);
    for (WorkRow work : rows.works()) {
      for (UseRow use : work.uses) {
        ImageRow image = use.part.image;
        if (use.layout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR
            || image.givenLayout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) {
          needs.putIfAbsent(Feature.SWAPCHAIN, image.name + " is presented");
        }
        if ((image.usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0
            && (image.samples < 0 ? samples : image.samples) > 1) {
          needs.putIfAbsent(
              Feature.STORAGE_IMAGE_MULTISAMPLE, image.name + " is a multisampled storage image");
        }
        if (use.kind == UseRow.Kind.TEXTURE
            && use.part.viewType(true) == VK_IMAGE_VIEW_TYPE_CUBE_ARRAY) {
          needs.putIfAbsent(Feature.IMAGE_CUBE_ARRAY, image.name + " is an array of cubes");
        }
      }
    }
    return needs;
  }

  private int choose(List<Integer> candidates, List<ImageRow> members) {
    List<String> refusals = new ArrayList<>();
    for (int candidate : candidates) {
      Optional<String> refusal =
          members.stream().flatMap(image -> refusal(image, candidate).stream()).findFirst();
      if (refusal.isEmpty()) {
        return candidate;
      }
      refusals.add(refusal.get());
    }
    problems.addAll(refusals);
    return VK_FORMAT_UNDEFINED;
  }

  private Optional<String> refusal(ImageRow image, int format) {
    int usage = image.usage & ~VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
    int counts = usage == 0 ? -1 : facts.sampleCounts(format, usage);
    if (counts == 0) {
      return Optional.of(
          image.name
              + " cannot be "
              + Formats.name(format)
              + " with the usage "
              + Names.usage(usage)
              + ": choose another format.");
    } else if ((counts & settled.samples(image)) == 0) {
      return Optional.of(
          image.name
              + " cannot have "
              + settled.samples(image)
              + " samples as "
              + Formats.name(format)
              + ": the device offers "
              + Names.sampleCounts(counts)
              + ".");
    }
    return Optional.empty();
  }

  private void check(WorkRow work) {
    PassTable pass = work.pass;
    if (pass != null) {
      Map<String, Integer> formats = new HashMap<>();
      List<Integer> samples = new ArrayList<>();
      for (AttachmentRow row : pass.attachments) {
        ImageRow image = rows.part(row.name).image;
        samples.add(settled.samples(image));
        if (settled.format(image) != VK_FORMAT_UNDEFINED) {
          formats.put(row.name, settled.format(image));
        }
      }
      DeviceCheck check = new DeviceCheck(facts, pass, formats, samples);
      problems.addAll(check.problems());
      settled.passes().put(work, check.settled());
    }
    for (NodeRow step : work.steps) {
      List<ImageBinding> bindings = settled.bindings(step);
      VkPhysicalDeviceLimits limits = facts.limits;
      limit(
          step,
          count(bindings, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE),
          "storage images",
          limits.maxPerStageDescriptorStorageImages(),
          "maxPerStageDescriptorStorageImages");
      int textures = count(bindings, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
      limit(
          step,
          textures,
          "textures",
          limits.maxPerStageDescriptorSampledImages(),
          "maxPerStageDescriptorSampledImages");
      limit(
          step,
          textures,
          "samplers",
          limits.maxPerStageDescriptorSamplers(),
          "maxPerStageDescriptorSamplers");
      limit(
          step,
          bindings.isEmpty() ? 0 : rows.inputSet() + 1,
          "descriptor sets",
          limits.maxBoundDescriptorSets(),
          "maxBoundDescriptorSets");
    }
  }

  private static int count(List<ImageBinding> bindings, int type) {
    return bindings.stream()
        .filter(it -> it.descriptorType() == type)
        .mapToInt(ImageBinding::count)
        .sum();
  }

  private void limit(NodeRow step, int count, String what, int most, String name) {
    if (Integer.compareUnsigned(count, most) > 0) {
      problems.add(
          step.name + " needs " + count + " " + what + ", but " + name + " is " + most + ".");
    }
  }
}
