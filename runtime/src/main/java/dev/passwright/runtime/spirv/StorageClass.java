package dev.passwright.runtime.spirv;

/** Where a variable lives. */
final class StorageClass {
  static final int UNIFORM_CONSTANT = 0;
  static final int INPUT = 1;
  static final int UNIFORM = 2;
  static final int OUTPUT = 3;
  static final int PUSH_CONSTANT = 9;
  static final int STORAGE_BUFFER = 12;

  private StorageClass() {}

  static int of(Instruction variable) {
    return variable.word(3);
  }

  /** Whether loading from it gives an image, a sampler or the like. */
  static boolean holdsHandles(Instruction variable) {
    return of(variable) == UNIFORM_CONSTANT;
  }
}
