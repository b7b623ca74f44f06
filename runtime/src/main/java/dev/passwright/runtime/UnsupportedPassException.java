package dev.passwright.runtime;

/** The device lacks a version, feature, limit or format, or the user did not enable it. */
public final class UnsupportedPassException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the pass and what is missing. */
  public UnsupportedPassException(String message) {
    super(message);
  }
}
