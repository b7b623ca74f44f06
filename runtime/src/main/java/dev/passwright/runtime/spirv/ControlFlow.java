package dev.passwright.runtime.spirv;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** How surely each block runs once its function is called. */
final class ControlFlow {
  private final SpirvModule module;
  private final Constants constants;
  private final Map<Integer, Reach> blocks = new HashMap<>();
  private final Deque<Instruction> pending = new ArrayDeque<>();

  ControlFlow(SpirvModule module, Constants constants) {
    this.module = module;
    this.constants = constants;
  }

  /** Follows the branches from a function's first block, unless that was done before. */
  void enter(Instruction firstLabel) {
    reach(firstLabel, 1, Reach.CERTAIN);
    while (!pending.isEmpty()) {
      leave(pending.pop());
    }
  }

  /** For a block of a function that was entered. */
  Reach of(Instruction label) {
    return blocks.getOrDefault(label.word(1), Reach.STATIC);
  }

  private void leave(Instruction label) {
    Reach here = of(label);
    Instruction merge = label;
    for (Instruction at = label.next();
        at.opcode != Op.LABEL && at.opcode != Op.FUNCTION_END;
        at = at.next()) {
      switch (at.opcode) {
        case Op.SELECTION_MERGE -> merge = at;
        case Op.LOOP_MERGE -> reach(at, 1, here);
        case Op.BRANCH -> reach(at, 1, here);
        case Op.BRANCH_CONDITIONAL, Op.SWITCH -> choose(at, merge, here);
        default -> {}
      }
    }
  }

  private void choose(Instruction branch, Instruction merge, Reach here) {
    OptionalInt selector = constants.value(branch.word(1));
    if (selector.isPresent()) {
      reach(branch, taken(branch, selector.getAsInt()), here);
      return;
    }
    if (merge.opcode == Op.SELECTION_MERGE) {
      reach(merge, 1, here);
    }
    reach(branch, 2, Reach.POSSIBLE);
    if (branch.opcode == Op.BRANCH_CONDITIONAL) {
      reach(branch, 3, Reach.POSSIBLE);
      return;
    }
    // A case is a literal and a label. The literal takes two words if the selector has 64 bits.
    int step = areLabels(branch, 2) ? 2 : 3;
    for (int word = 2 + step; word < branch.size; word += step) {
      reach(branch, word, Reach.POSSIBLE);
    }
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

  private void reach(Instruction from, int word, Reach reach) {
    Instruction label = module.require(from.word(word), Op.LABEL, from);
    if (!of(label).is(reach)) {
      blocks.put(label.word(1), reach);
      pending.push(label);
    }
  }
}
