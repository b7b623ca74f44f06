package dev.passwright.runtime;

import dev.passwright.runtime.backend.Surface;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.table.AttachmentRow;
import java.util.Map;

/** What targets are made of. */
record TargetsParts(Pass pass, Surface surface, Map<AttachmentRow, Image> images, Cleanup cleanup)
    implements Parts {}
