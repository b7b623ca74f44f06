package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;

/** An annotation names what the compiler does not know yet. A later round may generate it. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;

  UnresolvedException(Site site) {
    super(null, null, false, false);
    this.site = site;
  }

  /** The finding for when no round has supplied it. */
  public Finding finding() {
    return Tag.UNRESOLVED.at(
        site,
        "The compiler cannot resolve a value in the annotation of "
            + site.type().nestedName()
            + ".",
        "Fix the name or its import, or put the jar that has it on the class path.");
  }
}
