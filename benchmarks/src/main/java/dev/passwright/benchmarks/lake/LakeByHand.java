package dev.passwright.benchmarks.lake;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.lake.PlainObjects.Attachment;
import dev.passwright.benchmarks.lake.PlainObjects.Descriptor;
import dev.passwright.benchmarks.lake.PlainPipelines.Kind;
import dev.passwright.benchmarks.lake.PlainPipelines.Program;
import dev.passwright.runtime.Pass;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.HostBuffer;
import dev.passwright.sample.engine.Owner;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.scenes.lake.Batches;
import dev.passwright.sample.scenes.lake.Views;
import dev.passwright.sample.world.valley.Valley;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkViewport;

/**
 * The lake with every effect on, in plain LWJGL. It shares the sample's shaders and buffers. Render
 * passes change the layouts, and nothing is cleared or stored without need.
 */
final class LakeByHand implements Scene {
  private static final int HALF = PlainImages.HALF;
  private static final int CLEAR = VK_ATTACHMENT_LOAD_OP_CLEAR;
  private static final int LOAD = VK_ATTACHMENT_LOAD_OP_LOAD;
  private static final int ANYTHING = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
  private static final int STORE = VK_ATTACHMENT_STORE_OP_STORE;
  private static final int UNDEFINED = VK_IMAGE_LAYOUT_UNDEFINED;
  private static final int READ = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
  private static final int COLOR = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
  private static final int TEXTURE = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  private static final int COMPUTE = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
  private static final int FRAGMENT = VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
  private static final int DRAWING =
      VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_VERTEX_INPUT_BIT;

  private record Slot(VkCommandBuffer commands, HostBuffer uniforms, long viewSet, long cullSet) {}

  private final VkDevice vk;
  private final long shadowPass;
  private final long mirrorPass;
  private final long drawPass;
  private final long sunbeamsPass;
  private final long shrinkPass;
  private final long growPass;
  private final long screenPass;
  private final long oneTexture;
  private final long twoTextures;
  private final long taaImages;
  private final Program cull;
  private final Program caster;
  private final Program mirrored;
  private final Program surface;
  private final Program backdrop;
  private final Program sunbeams;
  private final Program taa;
  private final Program bright;
  private final Program shrink;
  private final Program grow;
  private final Program tonemap;
  private final Batches batches;
  private final List<Slot> slots;
  private final Views views = new Views();
  private @Nullable Sized sized;

  LakeByHand(Engine engine) {
    vk = engine.device().vk();
    PlainObjects objects = new PlainObjects(vk, engine.own(new Owner()));
    shadowPass =
        objects.renderPass(new Attachment(VK_FORMAT_D16_UNORM, CLEAR, STORE, UNDEFINED, READ));
    mirrorPass =
        objects.renderPass(
            new Attachment(HALF, CLEAR, STORE, UNDEFINED, READ),
            new Attachment(
                VK_FORMAT_D32_SFLOAT,
                CLEAR,
                VK_ATTACHMENT_STORE_OP_DONT_CARE,
                UNDEFINED,
                VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL));
    drawPass =
        objects.renderPass(
            new Attachment(HALF, ANYTHING, STORE, UNDEFINED, COLOR),
            new Attachment(VK_FORMAT_D32_SFLOAT, CLEAR, STORE, UNDEFINED, READ));
    sunbeamsPass = objects.renderPass(new Attachment(HALF, LOAD, STORE, COLOR, READ));
    shrinkPass = objects.renderPass(new Attachment(HALF, ANYTHING, STORE, UNDEFINED, READ));
    growPass = objects.renderPass(new Attachment(HALF, LOAD, STORE, READ, READ));
    screenPass =
        objects.renderPass(
            new Attachment(
                engine.screenFormat(),
                ANYTHING,
                STORE,
                UNDEFINED,
                VK_IMAGE_LAYOUT_PRESENT_SRC_KHR));

    int uniform = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
    int storage = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    long view = objects.setLayout(VK_SHADER_STAGE_ALL, uniform);
    long buffers =
        objects.setLayout(VK_SHADER_STAGE_COMPUTE_BIT, uniform, storage, storage, storage, storage);
    oneTexture = objects.setLayout(VK_SHADER_STAGE_FRAGMENT_BIT, TEXTURE);
    twoTextures = objects.setLayout(VK_SHADER_STAGE_FRAGMENT_BIT, TEXTURE, TEXTURE);
    taaImages =
        objects.setLayout(
            VK_SHADER_STAGE_COMPUTE_BIT,
            TEXTURE,
            TEXTURE,
            TEXTURE,
            VK_DESCRIPTOR_TYPE_STORAGE_IMAGE);

    PlainPipelines pipelines = new PlainPipelines(objects, engine::spirv);
    cull = pipelines.compute("cull.comp", buffers);
    caster = pipelines.graphics(shadowPass, Kind.CASTER, "cast.vert", view);
    mirrored = pipelines.graphics(mirrorPass, Kind.MESH, "mirrored.frag", view, oneTexture);
    surface = pipelines.graphics(drawPass, Kind.MESH, "surface.frag", view, twoTextures);
    backdrop = pipelines.graphics(drawPass, Kind.OPAQUE, "backdrop.frag", view, twoTextures);
    sunbeams = pipelines.graphics(sunbeamsPass, Kind.ADDED, "sunbeams.frag", view, twoTextures);
    taa = pipelines.compute("taa.comp", view, taaImages);
    bright = pipelines.graphics(shrinkPass, Kind.OPAQUE, "bright.frag", view, oneTexture);
    shrink = pipelines.graphics(shrinkPass, Kind.OPAQUE, "shrink.frag", view, oneTexture);
    grow = pipelines.graphics(growPass, Kind.BLENDED, "grow.frag", view, oneTexture);
    tonemap = pipelines.graphics(screenPass, Kind.OPAQUE, "tonemap.frag", view, twoTextures);

    batches = new Batches(engine, Valley.MODELS);
    slots =
        engine.perFrame(
            commands -> {
              HostBuffer uniforms =
                  engine.createBuffer(Views.BYTES, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
              return new Slot(
                  commands,
                  uniforms,
                  engine.bufferSet(view, uniforms),
                  engine.bufferSet(
                      buffers,
                      uniforms,
                      batches.batches,
                      batches.instances,
                      batches.draws,
                      batches.visible));
            });
  }

  @Override
  public List<Pass> passes() {
    return List.of();
  }

  @Override
  public void resize(Screens screens) {
    sized = new Sized(new PlainObjects(vk, screens.owner()), screens);
  }

  @Override
  public void record(Tick tick) {
    Sized at = requireNonNull(sized);
    Slot slot = slots.get(tick.slot());
    VkCommandBuffer c = slot.commands();
    long view = slot.viewSet();
    int now = at.frames % 2;
    views.write(tick, slot.uniforms().bytes());

    try (MemoryStack stack = stackPush()) {
      var memory =
          VkMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(VK_ACCESS_SHADER_WRITE_BIT);
      vkCmdPipelineBarrier(
          c,
          DRAWING | COMPUTE,
          COMPUTE,
          0,
          memory.dstAccessMask(VK_ACCESS_SHADER_WRITE_BIT),
          null,
          null);
      bind(c, cull, stack.longs(slot.cullSet()));
      vkCmdDispatch(c, batches.count(), Views.COUNT, 1);
      memory.dstAccessMask(
          VK_ACCESS_INDIRECT_COMMAND_READ_BIT | VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT);
      vkCmdPipelineBarrier(c, COMPUTE, DRAWING, 0, memory, null, null);

      for (int cascade = 0; cascade < Views.CASCADES; cascade++) {
        begin(c, at.cascades.get(cascade), stack);
        drawMeshes(c, caster, stack.longs(view), cascade, stack);
        vkCmdEndRenderPass(c);
      }
      begin(c, at.mirror, stack);
      drawMeshes(c, mirrored, stack.longs(view, at.mirrorSet), Views.MIRROR, stack);
      vkCmdEndRenderPass(c);
      begin(c, at.draw, stack);
      drawMeshes(c, surface, stack.longs(view, at.drawSet), Views.EYE, stack);
      bind(c, backdrop, stack.longs(view, at.drawSet));
      vkCmdDraw(c, 3, 1, 0, 0);
      vkCmdEndRenderPass(c);
      fill(c, at.beams, sunbeams, view, at.beamsSet);

      var image =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .image(at.images.smooth.get(now).handle());
      image
          .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
          .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);
      image.subresourceRange().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1);
      image.newLayout(VK_IMAGE_LAYOUT_GENERAL).dstAccessMask(VK_ACCESS_SHADER_WRITE_BIT);
      vkCmdPipelineBarrier(c, COMPUTE | FRAGMENT, COMPUTE, 0, null, null, image);
      bind(c, taa, stack.longs(view, at.frames == 0 ? at.firstTaaSet : at.taaSets[now]));
      vkCmdDispatch(c, (tick.width() + 7) / 8, (tick.height() + 7) / 8, 1);
      image.oldLayout(VK_IMAGE_LAYOUT_GENERAL).srcAccessMask(VK_ACCESS_SHADER_WRITE_BIT);
      image.newLayout(READ).dstAccessMask(VK_ACCESS_SHADER_READ_BIT);
      vkCmdPipelineBarrier(c, COMPUTE, COMPUTE | FRAGMENT, 0, null, null, image);
    }

    fill(c, at.shrinks.get(0), bright, view, at.brightSets[now]);
    for (int level = 1; level < at.images.levels; level++) {
      fill(c, at.shrinks.get(level), shrink, view, at.levelSets.get(level - 1));
    }
    for (int level = at.images.levels - 2; level >= 0; level--) {
      fill(c, at.grows.get(level), grow, view, at.levelSets.get(level + 1));
    }
    fill(c, at.screens.get(tick.screen()), tonemap, view, at.tonemapSets[now]);
    at.frames++;
  }

  private void drawMeshes(
      VkCommandBuffer c, Program program, LongBuffer sets, int view, MemoryStack stack) {
    bind(c, program, sets);
    vkCmdPushConstants(c, program.layout(), VK_SHADER_STAGE_VERTEX_BIT, 0, stack.ints(view));
    LongBuffer visible = stack.longs(batches.visible.handle());
    LongBuffer offset = stack.longs(0);
    vkCmdBindVertexBuffers(c, 0, stack.longs(batches.vertices.handle()), offset);
    vkCmdBindIndexBuffer(c, batches.indices.handle(), 0, VK_INDEX_TYPE_UINT32);
    for (int batch = 0; batch < batches.count(); batch++) {
      vkCmdBindVertexBuffers(c, 1, visible, offset.put(0, batches.visibleOffset(view, batch)));
      vkCmdDrawIndexedIndirect(
          c, batches.draws.handle(), batches.drawOffset(view, batch), 1, Batches.DRAW_BYTES);
    }
  }

  private static void fill(
      VkCommandBuffer c, VkRenderPassBeginInfo pass, Program program, long view, long images) {
    try (MemoryStack stack = stackPush()) {
      begin(c, pass, stack);
      bind(c, program, stack.longs(view, images));
      vkCmdDraw(c, 3, 1, 0, 0);
      vkCmdEndRenderPass(c);
    }
  }

  private static void begin(VkCommandBuffer c, VkRenderPassBeginInfo pass, MemoryStack stack) {
    vkCmdBeginRenderPass(c, pass, VK_SUBPASS_CONTENTS_INLINE);
    VkExtent2D size = pass.renderArea().extent();
    vkCmdSetViewport(
        c, 0, VkViewport.calloc(1, stack).width(size.width()).height(size.height()).maxDepth(1));
    vkCmdSetScissor(c, 0, VkRect2D.calloc(1, stack).extent(size));
  }

  private static void bind(VkCommandBuffer c, Program program, LongBuffer sets) {
    vkCmdBindPipeline(c, program.bindPoint(), program.handle());
    vkCmdBindDescriptorSets(c, program.bindPoint(), program.layout(), 0, sets, null);
  }

  /** The framebuffers and descriptor sets of one size. */
  private final class Sized {
    final PlainImages images;
    final List<VkRenderPassBeginInfo> cascades = new ArrayList<>();
    final VkRenderPassBeginInfo mirror;
    final VkRenderPassBeginInfo draw;
    final VkRenderPassBeginInfo beams;
    final List<VkRenderPassBeginInfo> shrinks = new ArrayList<>();
    final List<VkRenderPassBeginInfo> grows = new ArrayList<>();
    final List<VkRenderPassBeginInfo> screens;
    final long mirrorSet;
    final long drawSet;
    final long beamsSet;
    final long firstTaaSet;
    final long[] taaSets = new long[2];
    final long[] brightSets = new long[2];
    final long[] tonemapSets = new long[2];
    final List<Long> levelSets = new ArrayList<>();
    int frames;

    Sized(PlainObjects objects, Screens given) {
      int width = given.width();
      int height = given.height();
      images = new PlainImages(objects, width, height);
      long linear = objects.sampler(VK_FILTER_LINEAR, false);
      var shadow =
          new Descriptor(
              TEXTURE, objects.sampler(VK_FILTER_LINEAR, true), objects.view(images.shadow), READ);
      var depth =
          new Descriptor(
              TEXTURE, objects.sampler(VK_FILTER_NEAREST, false), objects.view(images.depth), READ);
      var reflection = new Descriptor(TEXTURE, linear, objects.view(images.mirror), READ);
      var hdr = new Descriptor(TEXTURE, linear, objects.view(images.hdr), READ);
      var top = new Descriptor(TEXTURE, linear, objects.view(images.glow), READ);
      var smooth =
          images.smooth.stream()
              .map(it -> new Descriptor(TEXTURE, linear, objects.view(it), READ))
              .toList();
      var stored =
          smooth.stream()
              .map(
                  it ->
                      new Descriptor(
                          VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, 0, it.view(), VK_IMAGE_LAYOUT_GENERAL))
              .toList();

      for (int layer = 0; layer < Views.CASCADES; layer++) {
        cascades.add(
            objects.begin(
                shadowPass,
                images.shadowSize,
                images.shadowSize,
                1,
                objects.view(images.shadow, 0, layer, 1)));
      }
      mirror =
          objects.begin(
              mirrorPass, width, height, 0, reflection.view(), objects.view(images.mirrorDepth));
      draw = objects.begin(drawPass, width, height, 0, hdr.view(), depth.view());
      beams = objects.begin(sunbeamsPass, width, height, 0, hdr.view());
      for (int level = 0; level < images.levels; level++) {
        long view = objects.view(images.glow, level, 0, 1);
        int levelWidth = Math.max(1, width >> (level + 1));
        int levelHeight = Math.max(1, height >> (level + 1));
        shrinks.add(objects.begin(shrinkPass, levelWidth, levelHeight, 0, view));
        grows.add(objects.begin(growPass, levelWidth, levelHeight, 0, view));
        levelSets.add(objects.set(oneTexture, new Descriptor(TEXTURE, linear, view, READ)));
      }
      screens =
          given.images().stream()
              .map(it -> objects.begin(screenPass, width, height, 0, it.view()))
              .toList();

      mirrorSet = objects.set(oneTexture, shadow);
      drawSet = objects.set(twoTextures, shadow, reflection);
      beamsSet = objects.set(twoTextures, shadow, depth);
      firstTaaSet = objects.set(taaImages, hdr, depth, hdr, stored.get(0));
      for (int now = 0; now < 2; now++) {
        taaSets[now] = objects.set(taaImages, hdr, depth, smooth.get(1 - now), stored.get(now));
        brightSets[now] = objects.set(oneTexture, smooth.get(now));
        tonemapSets[now] = objects.set(twoTextures, smooth.get(now), top);
      }
    }
  }
}
