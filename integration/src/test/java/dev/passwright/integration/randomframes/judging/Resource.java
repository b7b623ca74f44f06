package dev.passwright.integration.randomframes.judging;

import java.util.ArrayList;
import java.util.List;

/** A {@code VkImage} or {@code VkBuffer}, as the hazard model knows it. */
public final class Resource {
  /** One aspect of one level and layer, or all of a buffer. */
  public record Cell(Resource resource, int aspect, int mip, int layer) {
    public Extent extent() {
      return resource.extent.atLevel(mip);
    }

    @Override
    public String toString() {
      return resource.name
          + (aspect == 0 ? "" : " aspect " + aspect + " mip " + mip + " layer " + layer);
    }
  }

  public final int aspects;
  public final int levels;
  public final int layers;

  /** The images that have some of its memory. */
  public final List<Resource> neighbours = new ArrayList<>();

  public String name;
  private final Extent extent;

  public Resource(String name, Extent extent, int aspects, int levels, int layers) {
    this.name = name;
    this.extent = extent;
    this.aspects = aspects;
    this.levels = levels;
    this.layers = layers;
  }

  /** A buffer, which has no aspect and no layout. */
  public static Cell buffer(String name) {
    return new Cell(new Resource(name, new Extent(1, 1), 0, 1, 1), 0, 0, 0);
  }

  public List<Cell> cells() {
    return cells(aspects, 0, levels, 0, layers);
  }

  /** A negative count stands for all that remain. */
  public List<Cell> cells(int someAspects, int mip, int mips, int layer, int layerCount) {
    List<Cell> cells = new ArrayList<>();
    for (int rest = someAspects & aspects; rest != 0; rest &= rest - 1) {
      for (int i = mip; i < (mips < 0 ? levels : mip + mips); i++) {
        for (int j = layer; j < (layerCount < 0 ? layers : layer + layerCount); j++) {
          cells.add(new Cell(this, Integer.lowestOneBit(rest), i, j));
        }
      }
    }
    return cells;
  }
}
