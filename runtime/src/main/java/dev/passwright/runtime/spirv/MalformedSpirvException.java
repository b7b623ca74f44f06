package dev.passwright.runtime.spirv;

/** The bytes cannot be a valid module. The message is a clause that says what is wrong. */
public final class MalformedSpirvException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedSpirvException(String problem) {
    super(problem);
  }
}
