package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.plan.image.Usage;
import java.util.Set;

/**
 * What is derived for one image.
 *
 * @param uses everything that is done to it, which the next user of its memory waits for
 * @param firstWork the work in which its life starts, unless it {@code lasts}
 * @param lasts whether its contents matter outside the frame, so that it shares no memory
 */
public record PlannedImage(
    FrameImage image, Set<Usage> usage, Masks uses, int firstWork, int lastWork, boolean lasts) {}
