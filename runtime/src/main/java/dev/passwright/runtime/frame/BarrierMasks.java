package dev.passwright.runtime.frame;

import dev.passwright.runtime.spi.FrameTable;

/** What a use of an image or buffer waits for. It changes only while its table is described. */
class BarrierMasks implements FrameTable.Use {
  boolean writes;
  int srcStages;
  int srcAccess;
  int dstStages;
  int dstAccess;
  boolean always;

  @Override
  public final BarrierMasks writes() {
    writes = true;
    return this;
  }

  @Override
  public final BarrierMasks src(int stages, int access) {
    srcStages = stages;
    srcAccess = access;
    return this;
  }

  @Override
  public final BarrierMasks dst(int stages, int access) {
    dstStages = stages;
    dstAccess = access;
    return this;
  }

  @Override
  public final BarrierMasks always() {
    always = true;
    return this;
  }
}
