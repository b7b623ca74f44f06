package dev.passwright.runtime;

import dev.passwright.runtime.backend.TargetHandles;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.image.LaterUses;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.List;
import java.util.Map;

/**
 * What targets are made of.
 *
 * @param descriptors by subpass, one for each of its {@link PassParts#bindings}
 */
record TargetsParts(
    Pass pass,
    TargetHandles handles,
    Map<AttachmentRow, Image> images,
    Map<String, List<ImageDescriptor>> descriptors,
    LaterUses laterUses,
    Cleanup cleanup)
    implements Parts {
  /** For a pass of a frame, which knows every use of its images. */
  TargetsParts(
      Pass pass,
      TargetHandles handles,
      Map<AttachmentRow, Image> images,
      Map<String, List<ImageDescriptor>> descriptors,
      Cleanup cleanup) {
    this(pass, handles, images, descriptors, LaterUses.NONE, cleanup);
  }
}
