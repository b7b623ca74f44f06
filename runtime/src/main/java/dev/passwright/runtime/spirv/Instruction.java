package dev.passwright.runtime.spirv;

import static java.nio.charset.StandardCharsets.UTF_8;

/** One instruction. All access to its operands is checked against its length. */
final class Instruction {
  /** Its position in the module, in words. */
  final int at;

  final int opcode;

  /** Its length in words, with the one that holds the opcode. */
  final int size;

  private final int[] words;

  Instruction(int[] words, int at) {
    if (at >= words.length) {
      throw new MalformedSpirvException("it ends inside a function");
    }
    this.words = words;
    this.at = at;
    this.opcode = words[at] & 0xFFFF;
    this.size = words[at] >>> 16;
    if (size == 0 || size > words.length - at) {
      throw malformed(size == 0 ? "has no length" : "runs past the end");
    }
  }

  Instruction next() {
    return new Instruction(words, at + size);
  }

  /** Word 1 is the first operand. */
  int word(int index) {
    if (index < 1 || index >= size) {
      throw malformed("lacks an operand");
    }
    return words[at + index];
  }

  /** The text that starts at a word. */
  String string(int index) {
    byte[] bytes = new byte[(afterString(index) - index) * Integer.BYTES];
    int length = 0;
    while ((bytes[length] = (byte) (word(index + length / 4) >>> (length % 4 * 8))) != 0) {
      length++;
    }
    return new String(bytes, 0, length, UTF_8);
  }

  /** The word that follows the text at {@code index}. Zeros pad a text's last word. */
  int afterString(int index) {
    int last = index;
    while (word(last) >>> 24 != 0) {
      last++;
    }
    return last + 1;
  }

  MalformedSpirvException malformed(String problem) {
    return new MalformedSpirvException(
        "the instruction at byte " + (long) at * Integer.BYTES + " " + problem);
  }
}
