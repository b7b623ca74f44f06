package dev.passwright.runtime.backend;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;

/** What differs between the two back ends. */
public interface Engine {
  /** The {@code VkRenderPass}, or 0. */
  long renderPass();

  /** A new {@code VkFramebuffer}, or 0. */
  long createFramebuffer(TargetHandles handles);

  /** The layout in which a subpass reads one of its inputs. */
  int inputLayout(Reference input);

  /** The layout of an attachment's first use, in a pass whose frame makes the outer barriers. */
  int entryLayout(AttachmentRow row);

  /** The layout in which such a pass leaves the attachment. */
  int exitLayout(AttachmentRow row);

  /** What the subpass's pipelines draw to. */
  Outputs outputs(SubpassRow subpass);

  /** Puts what a pipeline of the subpass needs ahead of the chain {@code next}. */
  long pipelineChain(SubpassRow subpass, long next, Memory memory);

  /** The {@code pNext} of a secondary buffer's inheritance. */
  long inheritanceChain(SubpassRow subpass, Memory memory);

  /** A new encoder whose structs live in {@code memory}. */
  Encoder encoder(CommandWriter writer, Memory memory);

  /** Destroys what the engine created. */
  void destroy();
}
