package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command or a compilation ended, and all that it printed. */
record Outcome(boolean succeeded, String output) {
  /** The output, which has to be that of a success. */
  String success() {
    assertThat(succeeded).withFailMessage("Failed:%n%s", abridged()).isTrue();
    return output;
  }

  /** The output, which has to be that of a failure. */
  String failure() {
    assertThat(succeeded).withFailMessage("Should have failed:%n%s", abridged()).isFalse();
    return output;
  }

  /** A compiler gives the cause first, and a build tool last. */
  private String abridged() {
    return output.length() < 5000
        ? output
        : output.substring(0, 2000) + "\n...\n" + output.substring(output.length() - 3000);
  }
}
