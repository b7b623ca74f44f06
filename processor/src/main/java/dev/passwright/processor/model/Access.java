package dev.passwright.processor.model;

import java.util.stream.Stream;

/** A kind of memory access. */
public enum Access {
  INDIRECT_COMMAND_READ,
  INDEX_READ,
  VERTEX_ATTRIBUTE_READ,
  UNIFORM_READ,
  INPUT_ATTACHMENT_READ,
  SHADER_READ,
  SHADER_WRITE,
  COLOR_ATTACHMENT_READ,
  COLOR_ATTACHMENT_WRITE,
  DEPTH_STENCIL_ATTACHMENT_READ,
  DEPTH_STENCIL_ATTACHMENT_WRITE,
  TRANSFER_READ,
  TRANSFER_WRITE,
  HOST_READ,
  HOST_WRITE,
  MEMORY_READ,
  MEMORY_WRITE;

  /** Whether the access changes memory. */
  public boolean isWrite() {
    return name().endsWith("_WRITE");
  }

  /** Whether the specification's table of supported access types allows this at the stage. */
  public boolean happensAt(Stage stage) {
    if (stage == Stage.ALL_GRAPHICS) {
      return Stream.of(Stage.values()).filter(Stage::isGraphics).anyMatch(this::happensAt);
    }
    if (stage == Stage.ALL_COMMANDS) {
      return this != HOST_READ && this != HOST_WRITE;
    }
    return switch (this) {
      case INDIRECT_COMMAND_READ -> stage == Stage.DRAW_INDIRECT;
      case INDEX_READ, VERTEX_ATTRIBUTE_READ -> stage == Stage.VERTEX_INPUT;
      case UNIFORM_READ, SHADER_READ, SHADER_WRITE -> stage.name().endsWith("_SHADER");
      case INPUT_ATTACHMENT_READ -> stage == Stage.FRAGMENT_SHADER;
      case COLOR_ATTACHMENT_READ, COLOR_ATTACHMENT_WRITE -> stage == Stage.COLOR_ATTACHMENT_OUTPUT;
      case DEPTH_STENCIL_ATTACHMENT_READ, DEPTH_STENCIL_ATTACHMENT_WRITE ->
          stage == Stage.EARLY_FRAGMENT_TESTS || stage == Stage.LATE_FRAGMENT_TESTS;
      case TRANSFER_READ, TRANSFER_WRITE -> stage == Stage.TRANSFER;
      case HOST_READ, HOST_WRITE -> stage == Stage.HOST;
      case MEMORY_READ, MEMORY_WRITE -> true;
    };
  }
}
