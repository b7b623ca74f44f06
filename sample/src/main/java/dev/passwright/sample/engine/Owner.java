package dev.passwright.sample.engine;

import java.util.ArrayDeque;
import java.util.Deque;

/** Closes what it was given, the last first. Any thread may give it something. */
public final class Owner implements AutoCloseable {
  private final Deque<AutoCloseable> owned = new ArrayDeque<>();

  public <T extends AutoCloseable> T own(T resource) {
    onClose(resource);
    return resource;
  }

  public synchronized void onClose(AutoCloseable action) {
    owned.push(action);
  }

  /** Leaves this empty, and ready to own more. */
  @Override
  public synchronized void close() {
    while (!owned.isEmpty()) {
      try {
        owned.pop().close();
      } catch (Exception e) {
        close();
        throw new IllegalStateException("Could not close a resource: " + e.getMessage(), e);
      }
    }
  }
}
