package dev.passwright.processor.plan;

import java.util.List;
import java.util.Optional;

/**
 * A pass as commands of dynamic rendering.
 *
 * @param refusal why the pass cannot run this way; there are then no steps
 * @param cost what is loaded or stored that the render pass object keeps on tile
 */
public record Schedule(Optional<String> refusal, Optional<String> cost, List<Step> steps) {}
