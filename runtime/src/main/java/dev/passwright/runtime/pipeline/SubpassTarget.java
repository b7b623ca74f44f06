package dev.passwright.runtime.pipeline;

import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.backend.Engine;
import dev.passwright.runtime.backend.Outputs;
import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.table.SubpassRow;
import org.lwjgl.vulkan.VkDevice;

/** The subpass that a graphics pipeline is made for. */
public record SubpassTarget(
    VkDevice vk, SettledPass settled, Engine engine, SubpassRow row, Outputs outputs) {
  DeviceFacts facts() {
    return settled.facts();
  }

  /** The {@code rasterizationSamples} of its pipelines. */
  int samples() {
    return Math.max(1, outputs.samples());
  }
}
