package dev.passwright.runtime;

import dev.passwright.runtime.backend.TargetHandles;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.PartRow;
import dev.passwright.runtime.frame.ShaderViews;
import dev.passwright.runtime.frame.Site;
import dev.passwright.runtime.frame.SiteUse;
import dev.passwright.runtime.frame.Sites;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Creates the views, framebuffers and descriptor sets for all that a frame can meet in its targets.
 */
final class Variants implements Sites.Passes {
  private final DeviceFrame frame;
  private final Cleanup owner;
  private final ShaderViews views;
  private final Map<Variant, DescriptorSets.Contents> computeSets = new LinkedHashMap<>();

  Variants(DeviceFrame frame, Map<PartRow, Long> samplers, Cleanup owner) {
    this.frame = frame;
    this.owner = owner;
    views = new ShaderViews(frame.device.vk(), frame.settled, samplers, owner);
  }

  @Override
  public int entryLayout(WorkRow work, String attachment) {
    Pass pass = frame.pass(work);
    return pass.engine.entryLayout(pass.table.row(attachment));
  }

  @Override
  public int exitLayout(WorkRow work, String attachment) {
    Pass pass = frame.pass(work);
    return pass.engine.exitLayout(pass.table.row(attachment));
  }

  /** The variants, by the numbers that scripts have for them. */
  Variant[] create(Sites sites) {
    Variant[] all = sites.forEachVariant(this::variant).toArray(Variant[]::new);
    long[] sets =
        DescriptorSets.create(
            frame.device.vk(), List.copyOf(computeSets.values()), frame.toString(), owner);
    int next = 0;
    for (Variant variant : computeSets.keySet()) {
      variant.set = sets[next++];
    }
    return all;
  }

  private Variant variant(WorkRow work, Site site) {
    Variant variant =
        new Variant(
            work,
            site.uses().stream().map(use -> use.chosen().level()).toArray(Image[]::new),
            site.uses().stream().mapToLong(views::of).toArray());
    if (work.pass != null) {
      variant.targets = targets(frame.pass(work), variant, site);
    } else if (work.computes()) {
      NodeRow step = work.steps().get(0);
      computeSets.put(
          variant,
          new DescriptorSets.Contents(
              frame.rows.label(step.name),
              frame.compute(work).inputSetLayout(),
              frame.bindings(step),
              descriptors(work, step, site)));
    }
    return variant;
  }

  private Targets targets(Pass pass, Variant variant, Site site) {
    Map<AttachmentRow, Image> images = new HashMap<>();
    pass.table.attachments.forEach(
        row -> images.put(row, variant.images[variant.work.useOf(row.type)]));
    Map<String, List<ImageDescriptor>> descriptors = new HashMap<>();
    variant
        .work
        .steps()
        .forEach(step -> descriptors.put(step.name, descriptors(variant.work, step, site)));
    TargetHandles handles =
        new TargetHandles(images.size(), site.width(), site.height(), site.layers());
    return owner.create(
        frame.toString(),
        own ->
            new FramePass.PassTargets(new TargetsParts(pass, handles, images, descriptors, own)));
  }

  private List<ImageDescriptor> descriptors(WorkRow work, NodeRow step, Site site) {
    List<ImageDescriptor> all = new ArrayList<>();
    for (ImageBinding binding : frame.bindings(step)) {
      SiteUse use = site.use(work.useOf(frame.rows.part(binding.name()).type));
      all.addAll(views.descriptors(binding, use, work.shaderLayout(use)));
    }
    return all;
  }
}
