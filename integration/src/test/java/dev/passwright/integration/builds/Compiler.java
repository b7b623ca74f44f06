package dev.passwright.integration.builds;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The command lines of the two compilers, run in this JVM. */
enum Compiler {
  JAVAC("-Xlint:all,-path -Werror"),
  ECJ("-17 -failOnWarning");

  private final String strict;

  Compiler(String strict) {
    this.strict = strict;
  }

  /** Any warning is a failure. */
  Outcome run(List<String> arguments) {
    List<String> all = new ArrayList<>(List.of(strict.split(" ")));
    all.addAll(arguments);
    String[] words = all.toArray(String[]::new);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    boolean succeeded =
        this == JAVAC
            ? ToolProvider.findFirst("javac").orElseThrow().run(out, out, words) == 0
            : BatchCompiler.compile(words, out, out, null);
    out.flush();
    return new Outcome(succeeded, text.toString());
  }
}
