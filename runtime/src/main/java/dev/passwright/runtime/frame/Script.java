package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Memory;
import java.util.Arrays;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;

/**
 * The commands that a frame records at one site ahead of the user's, with their structs filled in.
 * It is written when a frame takes a new path, and played in every frame that takes the same one.
 */
public final class Script {
  static final int BARRIER = 0;
  static final int BARRIER_2 = 1;
  static final int CLEAR_COLOR = 2;
  static final int CLEAR_DEPTH = 3;
  static final int COPY = 4;
  static final int BLIT = 5;
  static final int RESOLVE = 6;

  /** Each command is its kind and five arguments. */
  private static final int STRIDE = 6;

  private static final int FROM = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  private static final int TO = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

  public final Site site;

  /** For each use: whether it has contents to load, and whether they were written. */
  final boolean[] defined;

  final boolean[] written;
  int variant;

  /** The work and turns that last led here. */
  private int work = -1;

  private int outerTurn;
  private int innerTurn;

  /** The {@code VkDependencyInfo} if a barrier is all there is, as at most sites; else 0. */
  private long onlyBarrier;

  private final Memory memory;
  private long[] commands;
  private int length;
  private long block;
  private int capacity;
  private int used;

  /** A script with room for what its site usually needs, fills included. */
  Script(Site site, Memory memory) {
    this.site = site;
    this.memory = memory;
    defined = new boolean[site.uses.length];
    written = new boolean[site.uses.length];
    int pieces = 2;
    for (SiteUse use : site.uses) {
      pieces += use.mips * (use.fill != null || use.standIns.length > 0 ? 5 : 2);
    }
    commands = new long[pieces * STRIDE];
    capacity = pieces * VkImageMemoryBarrier2.SIZEOF;
    block = memory.allocate(capacity);
  }

  /** The number of the choice of images that the work meets. */
  public int variant() {
    return variant;
  }

  /** Whether a use finds contents in all of its part. */
  public boolean findsDefined(int use) {
    return defined[use];
  }

  /** Whether a step, an earlier frame or the user has written all of a use's part. */
  public boolean findsWritten(int use) {
    return written[use];
  }

  /** Records the commands. Each image has 16 bytes at {@code clearValues}. */
  public void play(CommandWriter out, long clearValues) {
    if (onlyBarrier != 0) {
      out.pipelineBarrier2(onlyBarrier);
    } else {
      playEach(out, clearValues);
    }
  }

  boolean wasEnteredAt(WorkRow row, int outer, int inner) {
    return work == row.index && outerTurn == outer && innerTurn == inner;
  }

  void enteredAt(WorkRow row, int outer, int inner) {
    work = row.index;
    outerTurn = outer;
    innerTurn = inner;
  }

  private void playEach(CommandWriter out, long clearValues) {
    long[] all = commands;
    for (int at = 0; at < length; at += STRIDE) {
      if (all[at] == BARRIER_2) {
        out.pipelineBarrier2(all[at + 1]);
      } else if (all[at] == BARRIER) {
        out.pipelineBarrier(
            (int) (all[at + 1] >> 32),
            (int) all[at + 1],
            0,
            (int) all[at + 2],
            all[at + 3],
            0,
            0,
            (int) all[at + 4],
            all[at + 5]);
      } else {
        transfer(out, at, clearValues);
      }
    }
  }

  private void transfer(CommandWriter out, int at, long clearValues) {
    long source = commands[at + 1];
    long target = commands[at + 2];
    long region = commands[at + 3];
    switch ((int) commands[at]) {
      case CLEAR_COLOR ->
          out.clearColorImage(target, TO, clearValues + source * VkClearValue.SIZEOF, 1, region);
      case CLEAR_DEPTH ->
          out.clearDepthStencilImage(
              target, TO, clearValues + source * VkClearValue.SIZEOF, 1, region);
      case COPY -> out.copyImage(source, FROM, target, TO, 1, region);
      case BLIT -> out.blitImage(source, FROM, target, TO, 1, region, (int) commands[at + 4]);
      default -> out.resolveImage(source, FROM, target, TO, 1, region);
    }
  }

  void clear() {
    length = 0;
    onlyBarrier = 0;
    used = 0;
  }

  void add(int kind, long first, long second, long third, long fourth, long fifth) {
    onlyBarrier = length == 0 && kind == BARRIER_2 ? first : 0;
    if (length == commands.length) {
      commands = Arrays.copyOf(commands, length * 2);
    }
    commands[length++] = kind;
    commands[length++] = first;
    commands[length++] = second;
    commands[length++] = third;
    commands[length++] = fourth;
    commands[length++] = fifth;
  }

  /** Zeroed room for structs. A block that is outgrown stays valid for what is in it. */
  long allocate(int bytes) {
    int size = (bytes + 7) & ~7;
    if (used + size > capacity) {
      capacity = 2 * (used + size);
      block = memory.allocate(capacity);
    }
    long address = block + used;
    used += size;
    memSet(address, 0, size);
    return address;
  }
}
