package dev.passwright.runtime.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order in which objects are destroyed, and what a failed creation leaves. */
class CleanupTest {
  private final Cleanup device = new Cleanup();
  private final List<String> destroyed = new ArrayList<>();

  private Cleanup create(Cleanup owner, String name) {
    return owner.create(
        "Owner",
        own -> {
          own.add(() -> destroyed.add(name));
          return own;
        });
  }

  @Test
  void whatIsOwnedGoesBeforeItsOwnerAndTheLastCreatedFirst() {
    Cleanup pass = create(device, "pass");
    create(pass, "targets");
    create(pass, "pipeline");
    device.close();
    assertThat(destroyed).containsExactly("pipeline", "targets", "pass");
  }

  @Test
  void nothingIsDestroyedTwice() {
    Cleanup pass = create(device, "pass");
    pass.close();
    pass.close();
    device.close();
    assertThat(destroyed).containsExactly("pass");
  }

  @Test
  void aCreationThatFailsIsUndoneAndLeavesItsOwnerOpen() {
    var failure = new OutOfMemoryError();
    assertThatThrownBy(
            () ->
                device.create(
                    "Owner",
                    own -> {
                      own.add(() -> destroyed.add("image"));
                      own.add(() -> destroyed.add("view"));
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(destroyed).containsExactly("view", "image");
    assertThat(device.isClosed()).isFalse();
  }

  @Test
  void aClosedObjectCreatesNothing() {
    device.close();
    assertThatThrownBy(() -> create(device, "pass"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("Owner is closed.");
  }
}
