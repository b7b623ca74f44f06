package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_QUERY_CONTROL_PRECISE_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.backend.Memory;
import dev.passwright.runtime.table.Reference;
import java.util.Arrays;
import java.util.function.Consumer;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandBufferInheritanceInfo;

/**
 * A secondary command buffer that can be executed in subpass {@code X} alone. Record it on the
 * thread that owns its pool, and hand it over as you would the buffer itself.
 *
 * <pre>{@code
 * Secondary<Hud.Text> labels = pass.textSubpass().secondary(secondaryBuffer);
 * labels.record(targets, commands -> commands.bind(glyphs).draw(600));
 * recorder.begin(targets).execute(labels).end();
 * }</pre>
 *
 * <p>It can be executed while a query is active if the device has {@link
 * Feature#INHERITED_QUERIES}.
 */
public final class Secondary<X> {
  /** The commands that the user's function gets. */
  private static final class Body<X> extends DrawState<X, Body<X>> implements SecondaryCommands<X> {
    Body(Recording recording, int subpass) {
      super(recording, subpass);
    }

    @Override
    public Body<X> barrier() {
      if (subpass.row.dependsOnItself) {
        return waitForOwnDraws();
      }
      throw new IllegalStateException(
          subpass.row.label()
              + " has no barrier. Read one of its outputs as input, or give it a @Dependency from itself.");
    }
  }

  /** Those of Vulkan 1.0, of which the compute shader's is the last. */
  private static final int ALL_STATISTICS =
      2 * VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT - 1;

  private final SubpassHandle<X> subpass;
  private final Recording recording;
  private final Body<X> body;
  private final long beginInfo;
  private boolean ready;
  private boolean once;

  Secondary(SubpassHandle<X> subpass, VkCommandBuffer commandBuffer) {
    Pass pass = subpass.pass;
    this.subpass = subpass;
    recording = new Recording(pass, Recording.writer(pass, commandBuffer), null);
    body = new Body<>(recording, subpass.index());
    recording.first = body;
    Memory memory = recording.memory;
    // No framebuffer is named, so that one recording serves all the targets of a swapchain.
    VkCommandBufferInheritanceInfo inheritance =
        VkCommandBufferInheritanceInfo.create(
                memory.allocate(VkCommandBufferInheritanceInfo.SIZEOF))
            .sType$Default()
            .pNext(pass.engine.inheritanceChain(subpass.row, memory))
            .renderPass(pass.handle())
            .subpass(pass.handle() == VK_NULL_HANDLE ? 0 : subpass.index());
    inheritQueries(pass.device, inheritance);
    beginInfo =
        VkCommandBufferBeginInfo.create(memory.allocate(VkCommandBufferBeginInfo.SIZEOF))
            .sType$Default()
            .pInheritanceInfo(inheritance)
            .address();
  }

  /**
   * Begins the buffer, runs {@code commands} and ends it. It can then be executed any number of
   * times, in frames that overlap, with any targets of this size that share the subpass's inputs
   * and bound textures.
   */
  public Secondary<X> record(Targets targets, Consumer<? super SecondaryCommands<X>> commands) {
    return record(targets, targets.wholeArea, commands);
  }

  /** Like {@link #record(Targets, Consumer)}, for a pass that is begun with {@code area}. */
  public Secondary<X> record(
      Targets targets, RenderArea area, Consumer<? super SecondaryCommands<X>> commands) {
    return fill(targets, area, false, commands);
  }

  /** Records for a single execution, which a driver may make cheaper. */
  public Secondary<X> recordOnce(Targets targets, Consumer<? super SecondaryCommands<X>> commands) {
    return recordOnce(targets, targets.wholeArea, commands);
  }

  /** Like {@link #recordOnce(Targets, Consumer)}, for a pass that is begun with {@code area}. */
  public Secondary<X> recordOnce(
      Targets targets, RenderArea area, Consumer<? super SecondaryCommands<X>> commands) {
    return fill(targets, area, true, commands);
  }

  /** The wrapped command buffer. */
  public VkCommandBuffer commandBuffer() {
    return recording.commandBuffer;
  }

  /** Checks that the buffer can run now, and counts it as executed. */
  VkCommandBuffer takeFor(SubpassHandle<?> open, Targets targets, RenderArea area) {
    if (!ready) {
      throw new IllegalStateException(
          name()
              + " is not recorded"
              + (once ? ", or was recorded once and executed already." : "."));
    }
    Targets recorded = recording.targets();
    if (open.compatibility != subpass.compatibility) {
      throw new IllegalArgumentException(
          name()
              + " was made for "
              + subpass.pass.variant()
              + " and cannot run in "
              + open.row.label()
              + " of "
              + open.pass.variant()
              + ".");
    }
    recorded.requireUsable();
    for (int i = 0; i < recording.pipelines.size(); i++) {
      if (recording.pipelines.get(i).usableIn == null) {
        throw new IllegalStateException(
            name() + " binds a pipeline that is closed. Record it again.");
      }
    }
    if (!area.contains(recording.area())
        || recorded.width() != targets.width()
        || recorded.height() != targets.height()) {
      throw new IllegalArgumentException(
          name()
              + " was recorded for the area "
              + recording.area()
              + ", but the pass has "
              + area
              + ". Record it again.");
    }
    for (int i = 0; recorded != targets && i < subpass.row.inputs.size(); i++) {
      Reference input = subpass.row.inputs.get(i);
      if (input != null && !recorded.imageOf(input.row()).sameAs(targets.imageOf(input.row()))) {
        throw new IllegalArgumentException(
            name()
                + " was recorded to read another image as "
                + input.row().name
                + ". Record it with these targets.");
      }
    }
    if (!Arrays.equals(recorded.textures[subpass.index()], targets.textures[subpass.index()])) {
      throw new IllegalArgumentException(
          name()
              + " was recorded with other textures, samplers or storage images. Record it with these targets.");
    }
    ready = !once;
    return recording.commandBuffer;
  }

  private Secondary<X> fill(
      Targets targets,
      RenderArea area,
      boolean single,
      Consumer<? super SecondaryCommands<X>> commands) {
    if (body.phase != SubpassState.STALE) {
      throw new IllegalStateException(name() + " is being recorded already.");
    }
    targets.requireUsableBy(subpass.pass);
    targets.requireInside(area);
    ready = false;
    once = single;
    recording.pipelines.clear();
    VkCommandBufferBeginInfo.nflags(
        beginInfo,
        VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT
            | (single
                ? VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT
                : VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT));
    check(recording.writer.beginCommandBuffer(beginInfo), "vkBeginCommandBuffer");
    recording.targets = targets;
    recording.area = area;
    recording.viewports.setArea(area);
    recording.viewports.reset();
    body.phase = SubpassState.LIVE;
    int ended;
    try {
      commands.accept(body);
    } finally {
      recording.leave();
      ended = recording.writer.endCommandBuffer();
    }
    check(ended, "vkEndCommandBuffer");
    ready = true;
    return this;
  }

  /** The buffer cannot know which queries will be active, so it allows all that the device can. */
  private static void inheritQueries(RenderDevice device, VkCommandBufferInheritanceInfo info) {
    if (device.has(Feature.INHERITED_QUERIES)) {
      info.occlusionQueryEnable(true)
          .queryFlags(
              device.has(Feature.OCCLUSION_QUERY_PRECISE) ? VK_QUERY_CONTROL_PRECISE_BIT : 0)
          .pipelineStatistics(device.has(Feature.PIPELINE_STATISTICS_QUERY) ? ALL_STATISTICS : 0);
    }
  }

  private void check(int result, String call) {
    if (result != VK_SUCCESS) {
      Calls.check(result, call, subpass.row.label());
    }
  }

  private String name() {
    return "This secondary buffer of " + subpass.row.label();
  }
}
