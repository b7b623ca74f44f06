package dev.passwright.runtime.spirv;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names and decorations of one id, or of one member of a struct. An absent value is -1. */
final class Decorations {
  static final int ABSENT = -1;
  static final Decorations NONE = new Decorations();

  int specId = ABSENT;
  int arrayStride = ABSENT;
  int matrixStride = ABSENT;
  int builtIn = ABSENT;
  int location = ABSENT;
  int component = ABSENT;
  int index = ABSENT;
  int binding = ABSENT;
  int set = ABSENT;
  int offset = ABSENT;
  int inputIndex = ABSENT;
  boolean bufferBlock;
  boolean rowMajor;
  boolean patch;
  boolean perVertex;
  private @Nullable Instruction naming;
  private @Nullable Map<Integer, Decorations> members;

  /** Empty where names were stripped. */
  String name() {
    return naming == null ? "" : naming.string(naming.opcode == Op.NAME ? 2 : 3);
  }

  Decorations member(int member) {
    return members == null ? NONE : members.getOrDefault(member, NONE);
  }

  Decorations editMember(int member) {
    if (members == null) {
      members = new HashMap<>();
    }
    return members.computeIfAbsent(member, unused -> new Decorations());
  }

  void nameBy(Instruction instruction) {
    naming = instruction;
  }

  /** Takes the decoration that starts at a word of {@code instruction}. */
  void add(Instruction instruction, int word) {
    switch (instruction.word(word)) {
      case 1 -> specId = instruction.word(word + 1);
      case 3 -> bufferBlock = true;
      case 4 -> rowMajor = true;
      case 6 -> arrayStride = number(instruction, word);
      case 7 -> matrixStride = number(instruction, word);
      case 11 -> builtIn = number(instruction, word);
      case 15 -> patch = true;
      case 30 -> location = number(instruction, word);
      case 31 -> component = number(instruction, word);
      case 32 -> index = number(instruction, word);
      case 33 -> binding = number(instruction, word);
      case 34 -> set = number(instruction, word);
      case 35 -> offset = number(instruction, word);
      case 43 -> inputIndex = number(instruction, word);
      case 5285 -> perVertex = true;
      default -> {}
    }
  }

  /** Takes the decorations of a group. */
  void addAll(Decorations group) {
    specId = Math.max(specId, group.specId);
    arrayStride = Math.max(arrayStride, group.arrayStride);
    matrixStride = Math.max(matrixStride, group.matrixStride);
    builtIn = Math.max(builtIn, group.builtIn);
    location = Math.max(location, group.location);
    component = Math.max(component, group.component);
    index = Math.max(index, group.index);
    binding = Math.max(binding, group.binding);
    set = Math.max(set, group.set);
    offset = Math.max(offset, group.offset);
    inputIndex = Math.max(inputIndex, group.inputIndex);
    bufferBlock |= group.bufferBlock;
    rowMajor |= group.rowMajor;
    patch |= group.patch;
    perVertex |= group.perVertex;
  }

  private static int number(Instruction instruction, int word) {
    int value = instruction.word(word + 1);
    return value < 0 ? Integer.MAX_VALUE : value;
  }
}
