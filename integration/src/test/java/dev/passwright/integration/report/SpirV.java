package dev.passwright.integration.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the outputs and input attachments of a compiled fragment shader. */
final class SpirV {
  private static final int HEADER_WORDS = 5;
  private static final int OP_NAME = 5;
  private static final int OP_TYPE_INT = 21;
  private static final int OP_TYPE_FLOAT = 22;
  private static final int OP_TYPE_VECTOR = 23;
  private static final int OP_TYPE_IMAGE = 25;
  private static final int OP_TYPE_POINTER = 32;
  private static final int OP_VARIABLE = 59;
  private static final int OP_DECORATE = 71;
  private static final Map<Integer, String> DECORATIONS =
      Map.of(30, "location", 33, "binding", 34, "set", 43, "index");

  private SpirV() {}

  /** A line for each variable, such as "inDepth float image {binding=2, index=2, set=0}". */
  static List<String> variables(ByteBuffer module) {
    IntBuffer words = module.order(ByteOrder.nativeOrder()).asIntBuffer();
    Map<Integer, String> names = new HashMap<>();
    Map<Integer, String> types = new HashMap<>();
    Map<Integer, Map<String, Integer>> decorations = new HashMap<>();
    List<String> variables = new ArrayList<>();
    for (int at = HEADER_WORDS; at < words.limit(); at += words.get(at) >>> 16) {
      int[] op = new int[words.get(at) >>> 16];
      words.get(at, op);
      switch (op[0] & 0xffff) {
        case OP_NAME -> {
          byte[] text = new byte[4 * (op.length - 2)];
          module.get(4 * (at + 2), text);
          names.put(op[1], new String(text, UTF_8).trim());
        }
        case OP_DECORATE -> {
          if (DECORATIONS.containsKey(op[2])) {
            decorations
                .computeIfAbsent(op[1], id -> new TreeMap<>())
                .put(DECORATIONS.get(op[2]), op[3]);
          }
        }
        case OP_TYPE_INT ->
            types.put(op[1], (op[3] == 0 ? "uint" : "int") + (op[2] == 32 ? "" : op[2]));
        case OP_TYPE_FLOAT -> types.put(op[1], "float" + (op[2] == 32 ? "" : op[2]));
        case OP_TYPE_VECTOR -> types.put(op[1], types.get(op[2]) + " x" + op[3]);
        case OP_TYPE_IMAGE ->
            types.put(op[1], types.get(op[2]) + (op[6] == 0 ? " image" : " multisampled"));
        case OP_TYPE_POINTER -> types.put(op[1], types.get(op[3]));
        case OP_VARIABLE ->
            variables.add(names.get(op[2]) + " " + types.get(op[1]) + " " + decorations.get(op[2]));
        default -> {}
      }
    }
    return variables;
  }
}
