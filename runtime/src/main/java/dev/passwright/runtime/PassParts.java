package dev.passwright.runtime;

import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.Parts;
import java.util.List;
import java.util.Map;

/**
 * What a pass is made of.
 *
 * @param bindings by subpass, the images that its descriptor set holds besides the inputs
 */
record PassParts(
    RenderDevice device,
    SettledPass settled,
    Backend backend,
    Map<String, List<ImageBinding>> bindings,
    Cleanup cleanup)
    implements Parts {}
