package dev.passwright.runtime.frame;

import dev.passwright.runtime.spi.FrameTable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One image of a frame. It changes only while its table is described. */
public final class ImageRow implements FrameTable.Image {
  public final int index;
  public final String name;
  List<Integer> candidates = List.of();
  int runtimeAspects;
  @Nullable String formatOf;
  int samples = 1;
  double scale = 1;
  int width;
  int height;

  /** Of a 3D image, and otherwise 0. */
  int depth;

  int leastMips = 1;
  int mostMips = 1;
  int layers = 1;
  public boolean cube;
  boolean array;
  double[] clear = {};
  int usage;
  @Nullable String orElse;
  boolean given;
  int givenLayout;
  boolean kept;
  boolean history;
  boolean pingPong;
  int firstWork = -1;
  int lastWork = -1;
  int leftStages;
  int leftAccess;
  @Nullable String replacement;
  int replacedUpTo;

  ImageRow(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** Whether the contents matter outside the frame, so that it needs memory of its own. */
  public boolean lasts() {
    return firstWork < 0;
  }

  /** Whether later targets can take it over with its contents. A history starts anew. */
  public boolean canOutlastTargets() {
    return kept && !history;
  }

  /** The number of images that the targets create for it. */
  public int copies() {
    return usage == 0 ? 0 : history || pingPong ? 2 : 1;
  }

  @Override
  public ImageRow format(int... formats) {
    candidates = Arrays.stream(formats).boxed().toList();
    return this;
  }

  @Override
  public ImageRow runtimeFormat(int aspects) {
    runtimeAspects = aspects;
    return this;
  }

  @Override
  public ImageRow formatOf(String image) {
    formatOf = image;
    return this;
  }

  @Override
  public ImageRow samples(int count) {
    samples = count;
    return this;
  }

  @Override
  public ImageRow scale(double factor) {
    scale = factor;
    return this;
  }

  @Override
  public ImageRow size(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  @Override
  public ImageRow size(int width, int height, int depth) {
    this.depth = depth;
    return size(width, height);
  }

  @Override
  public ImageRow mips(int least, int most) {
    leastMips = least;
    mostMips = most;
    return this;
  }

  @Override
  public ImageRow layers(int count) {
    layers = count;
    return this;
  }

  @Override
  public ImageRow cube(int faces) {
    cube = true;
    return layers(faces);
  }

  @Override
  public ImageRow array() {
    array = true;
    return this;
  }

  @Override
  public ImageRow clear(double... value) {
    clear = value.clone();
    return this;
  }

  @Override
  public ImageRow usage(int flags) {
    usage = flags;
    return this;
  }

  @Override
  public ImageRow orElse(String part) {
    orElse = part;
    return this;
  }

  @Override
  public ImageRow given(int layout) {
    given = true;
    givenLayout = layout;
    return this;
  }

  @Override
  public ImageRow kept() {
    kept = true;
    return this;
  }

  @Override
  public ImageRow livesIn(int first, int last) {
    firstWork = first;
    lastWork = last;
    return this;
  }

  @Override
  public ImageRow leaves(int stages, int access) {
    leftStages = stages;
    leftAccess = access;
    return this;
  }

  @Override
  public ImageRow replacedBy(String part, int lastWork) {
    replacement = part;
    replacedUpTo = lastWork;
    return this;
  }
}
