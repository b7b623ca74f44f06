package dev.passwright.runtime.lifetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What closing an object has to undo, last first. The same list rolls back a creation that fails
 * half way. All lists of one device share its lock.
 */
public final class Cleanup {
  private final Object lock;
  private final @Nullable Cleanup owner;
  private final Set<Cleanup> children = new LinkedHashSet<>();
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private volatile boolean closed;

  /** The list of a device. */
  public Cleanup() {
    this.lock = this;
    this.owner = null;
  }

  private Cleanup(Cleanup owner) {
    this.lock = owner.lock;
    this.owner = owner;
  }

  /** Creates something that this object owns. Under the lock, and undone if it throws. */
  public <T> T create(String ownerName, Function<Cleanup, T> creation) {
    synchronized (lock) {
      requireOpen(ownerName);
      Cleanup child = new Cleanup(this);
      children.add(child);
      try {
        return creation.apply(child);
      } catch (RuntimeException | Error failure) {
        child.close();
        throw failure;
      }
    }
  }

  /** Runs {@code action} under the lock, if this object is still open. */
  public <T> T whileOpen(String name, Supplier<T> action) {
    synchronized (lock) {
      requireOpen(name);
      return action.get();
    }
  }

  /** Adds something to undo. */
  public void add(Runnable step) {
    steps.push(step);
  }

  /** Throws if the object, called {@code name}, is closed. */
  public void requireOpen(String name) {
    if (closed) {
      throw new IllegalStateException(name + " is closed.");
    }
  }

  /** Whether the object is closed. */
  public boolean isClosed() {
    return closed;
  }

  /** Closes what the object owns, then undoes its own steps. */
  public void close() {
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      List<Cleanup> owned = new ArrayList<>(children);
      Collections.reverse(owned);
      owned.forEach(Cleanup::close);
      while (!steps.isEmpty()) {
        steps.pop().run();
      }
      if (owner != null) {
        owner.children.remove(this);
      }
    }
  }
}
