package dev.passwright.processor.model;

/**
 * What a pass leaves in one aspect of an image, by Vulkan's rules for load and store operations.
 */
public enum Outcome {
  /** What it held before, or what the pass drew. */
  KEPT,
  /** Nothing: it had no contents, and got none. */
  NEVER_WRITTEN,
  /** Nothing, because it is stored as DONT_CARE. */
  DISCARDED,
  /** Nothing, because it was cleared or drawn to, and a store of NONE then acts as DONT_CARE. */
  WRITTEN_NOT_STORED,
  /** Nothing, because its load left it undefined, and that took the place of its contents. */
  NOT_LOADED;

  /** The outcome for an aspect of one of the pass's own attachments. */
  public static Outcome of(PassModel pass, Attachment attachment, Aspect aspect) {
    boolean hadContents = !attachment.before().isEmpty();
    if (pass.roles(attachment).stream().noneMatch(Role::attached)) {
      return hadContents ? KEPT : NEVER_WRITTEN;
    }
    return of(Ops.of(pass, attachment, aspect), hadContents, pass.writes(attachment, aspect));
  }

  /** The outcome of a pair of operations, given whether subpasses write the aspect. */
  public static Outcome of(Ops ops, boolean hadContents, boolean drawn) {
    boolean written = drawn || ops.load() == Load.CLEAR;
    if (!written && !hadContents) {
      return NEVER_WRITTEN;
    }
    if (ops.store() == Store.DONT_CARE) {
      return DISCARDED;
    }
    if (written) {
      return ops.store() == Store.STORE ? KEPT : WRITTEN_NOT_STORED;
    }
    // A load of NONE leaves the image alone, but what the pass then holds is undefined.
    return ops.load() == Load.LOAD || (ops.load() == Load.NONE && ops.store() == Store.NONE)
        ? KEPT
        : NOT_LOADED;
  }
}
