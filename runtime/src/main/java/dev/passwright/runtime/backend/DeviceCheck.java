package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_NONE;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.BarrierRow;
import dev.passwright.runtime.table.DepthResolve;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Settles a table's formats on a device, and lists all that the device lacks for it. */
public final class DeviceCheck {
  private final DeviceFacts facts;
  private final PassTable table;
  private final List<Integer> samples;
  private final List<String> problems = new ArrayList<>();
  private final SettledPass settled;

  /**
   * Checks {@code table}. {@code given} holds the formats that came at run time; an attachment
   * whose format is yet to come is not checked.
   */
  public DeviceCheck(
      DeviceFacts facts, PassTable table, Map<String, Integer> given, List<Integer> samples) {
    this.facts = facts;
    this.table = table;
    this.samples = samples;
    this.settled = new SettledPass(facts, table, chooseFormats(given), samples);
    features(table, samples)
        .forEach(
            (feature, reason) -> {
              if (!facts.has(feature)) {
                problems.add(reason + ", which needs " + feature.description() + ".");
              }
            });
    table.subpasses.forEach(this::checkSubpass);
  }

  /** The settled pass; usable only without {@link #problems}. */
  public SettledPass settled() {
    return settled;
  }

  /** One sentence for each thing that is missing. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** The features that the table needs on either back end, each with a reason. */
  public static Map<Feature, String> features(PassTable table, List<Integer> samples) {
    Map<Feature, String> needs = new EnumMap<>(Feature.class);
    for (AttachmentRow row : table.attachments) {
      if (row.initialLayout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR
          || row.finalLayout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) {
        needs.putIfAbsent(Feature.SWAPCHAIN, row.name + " is presented");
      }
      if ((row.usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0 && samples.get(row.index) > 1) {
        needs.putIfAbsent(
            Feature.STORAGE_IMAGE_MULTISAMPLE, row.name + " is a multisampled storage image");
      }
    }
    for (SubpassRow subpass : table.subpasses) {
      if (subpass.viewMask != 0) {
        needs.putIfAbsent(Feature.MULTIVIEW, subpass.name + " has a view mask");
      }
      if (subpass.depthResolve != null) {
        needs.putIfAbsent(
            Feature.DEPTH_STENCIL_RESOLVE,
            subpass.name + " resolves " + subpass.depthResolve.target().row().name);
      }
      if (subpass.depth != null && isMixed(subpass.depth.layout())) {
        needs.putIfAbsent(
            Feature.MAINTENANCE_2,
            subpass.name
                + " writes one aspect of "
                + subpass.depth.row().name
                + " and reads the other");
      }
    }
    int tessellation =
        VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT
            | VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
    for (BarrierRow dependency : table.dependencies) {
      int stages = dependency.srcStages | dependency.dstStages;
      if ((stages & VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT) != 0) {
        needs.putIfAbsent(Feature.GEOMETRY_SHADER, "A dependency names the geometry stage");
      }
      if ((stages & tessellation) != 0) {
        needs.putIfAbsent(Feature.TESSELLATION_SHADER, "A dependency names a tessellation stage");
      }
    }
    return needs;
  }

  private static boolean isMixed(int layout) {
    return layout == VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL
        || layout == VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
  }

  /** Attachments tied by {@code formatOf} take the first candidate that suits them all. */
  private List<Integer> chooseFormats(Map<String, Integer> given) {
    Map<AttachmentRow, List<AttachmentRow>> groups = new LinkedHashMap<>();
    for (AttachmentRow row : table.attachments) {
      AttachmentRow root = row;
      while (root.formatOf != null) {
        root = table.row(root.formatOf);
      }
      groups.computeIfAbsent(root, key -> new ArrayList<>()).add(row);
    }
    List<Integer> formats =
        new ArrayList<>(Collections.nCopies(table.attachments.size(), VK_FORMAT_UNDEFINED));
    groups.forEach(
        (root, members) -> {
          Integer format = given.get(root.name);
          int chosen = choose(format == null ? root.candidates : List.of(format), members);
          members.forEach(member -> formats.set(member.index, chosen));
        });
    return List.copyOf(formats);
  }

  private int choose(List<Integer> candidates, List<AttachmentRow> members) {
    List<String> refusals = new ArrayList<>();
    for (int candidate : candidates) {
      Optional<String> refusal =
          members.stream().flatMap(row -> refusal(row, candidate).stream()).findFirst();
      if (refusal.isEmpty()) {
        return candidate;
      }
      refusals.add(refusal.get());
    }
    problems.addAll(refusals);
    return VK_FORMAT_UNDEFINED;
  }

  private Optional<String> refusal(AttachmentRow row, int format) {
    if (row.requiredUsage() == 0) {
      return Optional.empty();
    }
    Optional<String> missing = Formats.missing(format, facts.version, facts::hasExtension);
    if (missing.isPresent()) {
      return Optional.of(
          row.name + " cannot be " + Formats.name(format) + " without " + missing.get() + ".");
    }
    int counts = facts.sampleCounts(format, row.requiredUsage());
    int wanted = samples.get(row.index);
    if (counts == 0) {
      return Optional.of(
          row.name
              + " cannot be "
              + Formats.name(format)
              + " with the usage "
              + Names.usage(row.requiredUsage())
              + ": choose another format.");
    }
    if ((counts & wanted) == 0) {
      return Optional.of(
          row.name
              + " cannot have "
              + wanted
              + " samples as "
              + Formats.name(format)
              + ": the device offers "
              + Names.sampleCounts(counts)
              + ".");
    }
    return Optional.empty();
  }

  private void checkSubpass(SubpassRow subpass) {
    VkPhysicalDeviceLimits limits = facts.limits;
    limit(
        subpass,
        subpass.colors.size(),
        "colour attachments",
        limits.maxColorAttachments(),
        "maxColorAttachments");
    limit(
        subpass,
        subpass.inputs.size(),
        "input attachments",
        limits.maxPerStageDescriptorInputAttachments(),
        "maxPerStageDescriptorInputAttachments");
    limit(
        subpass,
        Integer.SIZE - Integer.numberOfLeadingZeros(subpass.viewMask),
        "views",
        facts.maxViews,
        "maxMultiviewViewCount");
    limit(
        subpass,
        subpass.textures.size(),
        "textures",
        limits.maxPerStageDescriptorSampledImages(),
        "maxPerStageDescriptorSampledImages");
    limit(
        subpass,
        subpass.textures.size(),
        "samplers",
        limits.maxPerStageDescriptorSamplers(),
        "maxPerStageDescriptorSamplers");
    if (subpass.hasInputs() || !subpass.textures.isEmpty()) {
      limit(
          subpass,
          table.inputSet + 1,
          "descriptor sets",
          limits.maxBoundDescriptorSets(),
          "maxBoundDescriptorSets");
    }
    DepthResolve resolve = subpass.depthResolve;
    if (resolve != null
        && facts.has(Feature.DEPTH_STENCIL_RESOLVE)
        && settled.format(resolve.target().row()) != VK_FORMAT_UNDEFINED) {
      checkResolve(subpass, settled.modes(resolve));
    }
  }

  private void limit(SubpassRow subpass, int count, String what, int most, String name) {
    if (Integer.compareUnsigned(count, most) > 0) {
      problems.add(
          subpass.name + " needs " + count + " " + what + ", but " + name + " is " + most + ".");
    }
  }

  private void checkResolve(SubpassRow subpass, DepthResolve resolve) {
    AttachmentRow target = resolve.target().row();
    String what = subpass.name + " resolves " + target.name;
    checkMode(what, "depth", resolve.depthMode(), facts.depthResolveModes);
    checkMode(what, "stencil", resolve.stencilMode(), facts.stencilResolveModes);
    boolean oneAspect =
        resolve.depthMode() == VK_RESOLVE_MODE_NONE
            || resolve.stencilMode() == VK_RESOLVE_MODE_NONE;
    boolean allowed = facts.independentResolve || (oneAspect && facts.independentResolveNone);
    if (Integer.bitCount(settled.aspects(target)) == 2
        && resolve.depthMode() != resolve.stencilMode()
        && !allowed) {
      problems.add(
          what
              + " with different modes for depth and stencil, which needs the property "
              + (oneAspect ? "independentResolveNone." : "independentResolve."));
    }
  }

  private void checkMode(String what, String aspect, int mode, int supported) {
    if ((mode & ~supported) != 0) {
      problems.add(
          what
              + " with the "
              + aspect
              + " mode "
              + Names.resolveModes(mode)
              + ", but the device offers "
              + Names.resolveModes(supported)
              + ".");
    }
  }
}
