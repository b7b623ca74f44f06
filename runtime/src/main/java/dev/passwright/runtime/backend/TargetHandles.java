package dev.passwright.runtime.backend;

/** The raw handles of one set of targets. Arrays go by attachment index. */
public final class TargetHandles {
  public final long[] images;
  public final long[] views;
  public final int[] levels;
  public final int[] baseLayers;
  public final int[] layerCounts;
  public final int width;
  public final int height;

  /** The layers of the framebuffer: 1 with multiview. */
  public final int layers;

  public long framebuffer;

  /** Handles that are yet to be filled in. */
  public TargetHandles(int attachments, int width, int height, int layers) {
    this.images = new long[attachments];
    this.views = new long[attachments];
    this.levels = new int[attachments];
    this.baseLayers = new int[attachments];
    this.layerCounts = new int[attachments];
    this.width = width;
    this.height = height;
    this.layers = layers;
  }
}
