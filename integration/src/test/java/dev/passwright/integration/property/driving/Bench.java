package dev.passwright.integration.property.driving;

import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.testing.HeadlessDevice;

/** One device, with what all runs on it share. */
public final class Bench implements AutoCloseable {
  public final Driver driver;
  public final HeadlessDevice headless;
  final Descriptors descriptors;
  final Mailboxes mailboxes;
  final Probes probes;

  /** The caller closes the device, after the bench. */
  public Bench(Driver driver, HeadlessDevice headless) {
    this.driver = driver;
    this.headless = headless;
    descriptors = new Descriptors(headless.vk());
    mailboxes = new Mailboxes(headless.vk());
    probes = new Probes(headless.device(), descriptors);
  }

  @Override
  public void close() {
    headless.waitIdle();
    probes.close();
    mailboxes.close();
    descriptors.close();
  }
}
