package dev.passwright.runtime;

import dev.passwright.runtime.backend.Setup;
import dev.passwright.runtime.spi.Parts;

/** What a pass is made of. */
record PassParts(RenderDevice device, Setup setup, Backend backend, Cleanup cleanup)
    implements Parts {}
