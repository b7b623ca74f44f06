package dev.passwright.integration.randomframes.listening;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkRenderPassMultiviewCreateInfo;
import org.lwjgl.vulkan.VkSubpassDescription;
import org.lwjgl.vulkan.VkSubpassDescription2;
import org.lwjgl.vulkan.VkSubpassDescriptionDepthStencilResolve;

/** A {@code VkRenderPass}, as it was described. */
record PassObject(
    List<Attachment> attachments, List<Subpass> subpasses, List<Event.Dependency> dependencies) {
  record Attachment(
      int load, int store, int stencilLoad, int stencilStore, int initialLayout, int finalLayout) {}

  record Reference(int attachment, int layout) {
    static final Reference UNUSED = new Reference(VK_ATTACHMENT_UNUSED, 0);

    boolean used() {
      return attachment != VK_ATTACHMENT_UNUSED;
    }
  }

  /** Resolves some aspects. */
  record Resolve(Reference from, Reference to, int aspects) {}

  record Subpass(
      List<Reference> inputs,
      List<Reference> colors,
      Reference depth,
      List<Resolve> resolves,
      List<Integer> preserved,
      int viewMask) {
    /** The layout in which it uses an attachment, if it does. */
    Optional<Integer> layout(int attachment) {
      return Stream.of(
              inputs.stream(),
              colors.stream(),
              Stream.of(depth),
              resolves.stream().map(Resolve::to))
          .flatMap(it -> it)
          .filter(it -> it.attachment() == attachment)
          .map(Reference::layout)
          .findFirst();
    }
  }

  static PassObject of(VkRenderPassCreateInfo info) {
    IntBuffer views =
        info.pNext() == 0
            ? null
            : VkRenderPassMultiviewCreateInfo.create(info.pNext()).pViewMasks();
    List<Subpass> subpasses = new ArrayList<>();
    Function<VkAttachmentReference, Reference> read =
        it -> new Reference(it.attachment(), it.layout());
    for (VkSubpassDescription it : info.pSubpasses()) {
      List<Reference> colors = Structs.list(it.pColorAttachments(), read);
      VkAttachmentReference depth = it.pDepthStencilAttachment();
      subpasses.add(
          new Subpass(
              Structs.list(it.pInputAttachments(), read),
              colors,
              depth == null ? Reference.UNUSED : read.apply(depth),
              resolves(colors, Structs.list(it.pResolveAttachments(), read)),
              Structs.list(it.pPreserveAttachments()),
              views == null ? 0 : views.get(subpasses.size())));
    }
    return new PassObject(
        Structs.list(
            info.pAttachments(),
            it ->
                new Attachment(
                    it.loadOp(),
                    it.storeOp(),
                    it.stencilLoadOp(),
                    it.stencilStoreOp(),
                    it.initialLayout(),
                    it.finalLayout())),
        subpasses,
        Structs.list(
            info.pDependencies(),
            it ->
                new Event.Dependency(
                    it.srcSubpass(),
                    it.dstSubpass(),
                    new Masks(it.srcStageMask(), it.srcAccessMask()),
                    new Masks(it.dstStageMask(), it.dstAccessMask()),
                    null)));
  }

  static PassObject of(VkRenderPassCreateInfo2 info) {
    List<Subpass> subpasses = new ArrayList<>();
    Function<VkAttachmentReference2, Reference> read =
        it -> new Reference(it.attachment(), it.layout());
    for (VkSubpassDescription2 it : info.pSubpasses()) {
      List<Reference> colors = Structs.list(it.pColorAttachments(), read);
      VkAttachmentReference2 attached = it.pDepthStencilAttachment();
      Reference depth = attached == null ? Reference.UNUSED : read.apply(attached);
      List<Resolve> resolves = resolves(colors, Structs.list(it.pResolveAttachments(), read));
      if (it.pNext() != 0) {
        var resolve = VkSubpassDescriptionDepthStencilResolve.create(it.pNext());
        int aspects =
            (resolve.depthResolveMode() == 0 ? 0 : VK_IMAGE_ASPECT_DEPTH_BIT)
                | (resolve.stencilResolveMode() == 0 ? 0 : VK_IMAGE_ASPECT_STENCIL_BIT);
        resolves.add(
            new Resolve(
                depth,
                read.apply(requireNonNull(resolve.pDepthStencilResolveAttachment())),
                aspects));
      }
      subpasses.add(
          new Subpass(
              Structs.list(it.pInputAttachments(), read),
              colors,
              depth,
              resolves,
              Structs.list(it.pPreserveAttachments()),
              it.viewMask()));
    }
    return new PassObject(
        Structs.list(
            info.pAttachments(),
            it ->
                new Attachment(
                    it.loadOp(),
                    it.storeOp(),
                    it.stencilLoadOp(),
                    it.stencilStoreOp(),
                    it.initialLayout(),
                    it.finalLayout())),
        subpasses,
        Structs.list(
            info.pDependencies(),
            it ->
                new Event.Dependency(
                    it.srcSubpass(),
                    it.dstSubpass(),
                    new Masks(it.srcStageMask(), it.srcAccessMask()),
                    new Masks(it.dstStageMask(), it.dstAccessMask()),
                    null)));
  }

  /** The subpasses that use an attachment, in order. */
  List<Integer> users(int attachment) {
    return IntStream.range(0, subpasses.size())
        .filter(i -> subpasses.get(i).layout(attachment).isPresent())
        .boxed()
        .toList();
  }

  private static List<Resolve> resolves(List<Reference> colors, List<Reference> targets) {
    return IntStream.range(0, targets.size())
        .filter(i -> targets.get(i).used())
        .mapToObj(i -> new Resolve(colors.get(i), targets.get(i), VK_IMAGE_ASPECT_COLOR_BIT))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
