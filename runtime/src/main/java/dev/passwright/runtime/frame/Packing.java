package dev.passwright.runtime.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Places blocks in one stretch of memory, so that only those which never live together overlap. */
final class Packing {
  /** Something that needs memory from one work to another. */
  record Block(long size, long alignment, int first, int last) {
    boolean livesWith(Block other) {
      return first <= other.last && other.first <= last;
    }
  }

  private Packing() {}

  /** The offset of each block: the better of taking them by size, and by size times lifetime. */
  static long[] place(List<Block> blocks) {
    long[] bySize = place(blocks, Comparator.comparingLong(Block::size));
    long[] byArea =
        place(blocks, Comparator.comparingLong(it -> it.size * (it.last - it.first + 1)));
    return end(blocks, byArea) < end(blocks, bySize) ? byArea : bySize;
  }

  /** The bytes that the blocks take together. */
  static long end(List<Block> blocks, long[] offsets) {
    return IntStream.range(0, offsets.length)
        .mapToLong(i -> offsets[i] + blocks.get(i).size)
        .max()
        .orElse(0);
  }

  /** The greatest first, each in the lowest gap that is free for all its life. */
  private static long[] place(List<Block> blocks, Comparator<Block> order) {
    long[] offsets = new long[blocks.size()];
    List<Integer> placed = new ArrayList<>();
    for (int next :
        IntStream.range(0, offsets.length)
            .boxed()
            .sorted(Comparator.comparing(blocks::get, order.reversed()))
            .toList()) {
      Block block = blocks.get(next);
      long offset = 0;
      for (int other : placed) {
        if (block.livesWith(blocks.get(other)) && offset + block.size > offsets[other]) {
          long behind = offsets[other] + blocks.get(other).size;
          offset =
              Math.max(offset, (behind + block.alignment - 1) / block.alignment * block.alignment);
        }
      }
      offsets[next] = offset;
      placed.add(next);
      placed.sort(Comparator.comparingLong(i -> offsets[i]));
    }
    return offsets;
  }
}
