package dev.passwright.processor.check;

import dev.passwright.processor.model.Site;

/**
 * Something wrong or wasteful in a declaration.
 *
 * @param vuid the rule of the specification without its {@code VUID-}, or empty
 */
public record Finding(Tag tag, Site site, String problem, String fix, String vuid) {
  /** This finding, citing a rule that applies to just this case of its tag. */
  public Finding citing(String rule) {
    return new Finding(tag, site, problem, fix, rule);
  }

  /** The message without its tag. */
  public String text() {
    return problem + "\n" + fix + (vuid.isEmpty() ? "" : " (VUID-" + vuid + ")");
  }

  /** The whole message. */
  public String message() {
    return "[" + tag.title() + "] " + text();
  }
}
