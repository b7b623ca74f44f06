package dev.passwright.processor.write;

import com.palantir.javapoet.CodeBlock;
import java.util.Collections;

/** One statement of the generated table: a chain of calls, each on its own line. */
public final class Row {
  private final CodeBlock.Builder code = CodeBlock.builder();
  private int calls;
  private int weight;

  /** Sets the row apart from the one before. It has to come first. */
  public Row paragraph() {
    code.add("\n");
    return this;
  }

  /** Adds a comment. It has to come ahead of the calls. */
  public Row comment(String text) {
    StringBuilder line = new StringBuilder("//");
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() > 94 && line.length() > 2) {
        code.add("$L\n", line.toString());
        line = new StringBuilder("//  ");
      }
      line.append(' ').append(word);
    }
    code.add("$L\n", line.toString());
    return this;
  }

  /** Starts the chain at {@code receiver}. */
  public Row on(String receiver) {
    code.add("$L", receiver);
    return this;
  }

  /** Adds a call. Its arguments are constants' names, numbers or code. */
  public Row call(String method, Object... args) {
    if (calls == 1) {
      code.indent().indent();
    }
    String format = String.join(",$W", Collections.nCopies(args.length, "$L"));
    code.add((calls == 0 ? "." : "\n.") + method + "(" + format + ")", args);
    calls++;
    weight += 1 + args.length;
    return this;
  }

  /** Ends the statement and starts another at {@code receiver}, as javac recurses along a chain. */
  public Row again(String receiver) {
    if (calls > 1) {
      code.unindent().unindent();
    }
    code.add(";\n$L", receiver);
    calls = 0;
    return this;
  }

  /** A user's name or a message, as an argument. */
  public static CodeBlock text(String text) {
    return CodeBlock.of("$S", text);
  }

  /** The number of calls and arguments. Each takes at most 10 bytes of a method. */
  public int weight() {
    return weight;
  }

  public CodeBlock build() {
    if (calls > 1) {
      code.unindent().unindent();
    }
    return code.add(";\n").build();
  }
}
