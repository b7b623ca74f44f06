package dev.passwright.runtime.spirv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * How surely each block runs once its function is called. A block is certain if no way from the
 * function's start to a return avoids it.
 */
final class ControlFlow {
  /** Stands for the place that every return leads to. No label has this id. */
  private static final int EXIT = 0;

  private final SpirvModule module;
  private final Constants constants;

  /** The labels that may follow each block that can run. */
  private final Map<Integer, List<Integer>> successors = new HashMap<>();

  private final Set<Integer> certain = new HashSet<>();

  ControlFlow(SpirvModule module, Constants constants) {
    this.module = module;
    this.constants = constants;
  }

  /** Follows the branches from a function's first block, unless that was done before. */
  void enter(Instruction firstLabel) {
    int first = firstLabel.word(1);
    Map<Integer, Integer> cameFrom = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      int block = pending.pop();
      if (block != EXIT && !successors.containsKey(block)) {
        List<Integer> targets = targets(module.require(block, Op.LABEL, firstLabel));
        successors.put(block, targets);
        for (int target : targets) {
          if (target != first && cameFrom.putIfAbsent(target, block) == null) {
            pending.push(target);
          }
        }
      }
    }
    List<Integer> way = new ArrayList<>();
    for (Integer block = EXIT; block != null; block = cameFrom.get(block)) {
      way.add(block);
    }
    Collections.reverse(way);
    markUnavoidable(way);
  }

  /** For a block of a function that was entered. */
  Reach of(Instruction label) {
    if (certain.contains(label.word(1))) {
      return Reach.CERTAIN;
    }
    return successors.containsKey(label.word(1)) ? Reach.POSSIBLE : Reach.STATIC;
  }

  /** Of the blocks on one way to the exit, marks those that no detour from an earlier one skips. */
  private void markUnavoidable(List<Integer> way) {
    Map<Integer, Integer> places = new HashMap<>();
    way.forEach(block -> places.put(block, places.size()));
    Set<Integer> detours = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>();
    int furthest = 0;
    for (int place = 0; place < way.size() - 1; place++) {
      if (furthest == place) {
        certain.add(way.get(place));
      }
      pending.push(way.get(place));
      while (!pending.isEmpty()) {
        for (int target : successors.getOrDefault(pending.pop(), List.of())) {
          Integer rejoins = places.get(target);
          if (rejoins != null) {
            furthest = Math.max(furthest, rejoins);
          } else if (detours.add(target)) {
            pending.push(target);
          }
        }
      }
    }
  }

  /** Where a block may go on. One that discards goes nowhere. */
  private List<Integer> targets(Instruction label) {
    for (Instruction at = label.next();
        at.opcode != Op.LABEL && at.opcode != Op.FUNCTION_END;
        at = at.next()) {
      switch (at.opcode) {
        case Op.RETURN, Op.RETURN_VALUE -> {
          return List.of(EXIT);
        }
        case Op.BRANCH -> {
          return List.of(label(at, 1));
        }
        case Op.BRANCH_CONDITIONAL, Op.SWITCH -> {
          return choices(at);
        }
        default -> {}
      }
    }
    return List.of();
  }

  private List<Integer> choices(Instruction branch) {
    OptionalInt selector = constants.value(branch.word(1));
    if (selector.isPresent()) {
      return List.of(label(branch, taken(branch, selector.getAsInt())));
    }
    if (branch.opcode == Op.BRANCH_CONDITIONAL) {
      return List.of(label(branch, 2), label(branch, 3));
    }
    // A case is a literal and a label. The literal takes two words if the selector has 64 bits.
    int step = areLabels(branch, 2) ? 2 : 3;
    List<Integer> labels = new ArrayList<>();
    for (int word = 2; word < branch.size; word += step) {
      labels.add(label(branch, word));
    }
    return labels;
  }

  private boolean areLabels(Instruction branch, int step) {
    for (int word = 2 + step; word < branch.size; word += step) {
      Instruction target = module.definition(branch.word(word));
      if (target == null || target.opcode != Op.LABEL) {
        return false;
      }
    }
    return true;
  }

  /** The word that names the block which a known selector leads to. */
  private static int taken(Instruction branch, int selector) {
    if (branch.opcode == Op.BRANCH_CONDITIONAL) {
      return selector != 0 ? 2 : 3;
    }
    for (int word = 3; word < branch.size; word += 2) {
      if (branch.word(word) == selector) {
        return word + 1;
      }
    }
    return 2;
  }

  private int label(Instruction branch, int word) {
    return module.require(branch.word(word), Op.LABEL, branch).word(1);
  }
}
