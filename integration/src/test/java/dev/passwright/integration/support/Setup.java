package dev.passwright.integration.support;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;

/** A driver and a back end to run a test on. See {@link OnEveryBackend}. */
public record Setup(Driver driver, Backend backend) {
  /**
   * Each driver with each back end.
   *
   * @param localRead leaves out dynamic rendering on a driver that cannot read inputs under it
   */
  public static List<Setup> all(boolean localRead) {
    List<Setup> all = new ArrayList<>();
    for (Driver driver : Driver.values()) {
      all.add(new Setup(driver, Backend.RENDER_PASS));
      if (!localRead || driver.hasLocalRead()) {
        all.add(new Setup(driver, Backend.DYNAMIC));
      }
    }
    return all;
  }

  /** See {@link Driver#open}. */
  public HeadlessDevice open() {
    return driver.open();
  }

  @Override
  public String toString() {
    return driver + ", " + backend;
  }
}
