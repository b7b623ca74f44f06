package dev.passwright.integration.support;

import dev.passwright.runtime.testing.HeadlessDevice;

/**
 * The software drivers that {@code bin/with-drivers} provides. One that is missing fails a test.
 */
public enum Driver {
  /** Has local read and op NONE. */
  SWIFTSHADER("SwiftShader"),
  /** Version 22.3 has neither, so it shows the fall-backs. */
  LAVAPIPE("llvmpipe");

  private final String deviceName;

  Driver(String deviceName) {
    this.deviceName = deviceName;
  }

  /** A part of the name of this driver's device. */
  public String deviceName() {
    return deviceName;
  }

  /** Starts describing a device of this driver, for one that can do less than the default. */
  public HeadlessDevice.Builder builder() {
    return HeadlessDevice.builder().deviceName(deviceName);
  }

  /** Opens a device. Closing it fails the test on any validation message or leaked object. */
  public HeadlessDevice open() {
    return builder().create();
  }
}
