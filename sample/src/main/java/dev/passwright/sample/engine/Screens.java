package dev.passwright.sample.engine;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.Targets;
import java.util.List;

/** The images that are presented. What {@code owner} owns lasts until the next resize. */
public record Screens(List<Image> images, Owner owner) {
  public int width() {
    return images.get(0).width();
  }

  public int height() {
    return images.get(0).height();
  }

  public <T extends Targets> T own(T targets) {
    return owner.own(targets);
  }

  public <T extends Targets> List<T> own(List<T> targets) {
    targets.forEach(owner::onClose);
    return targets;
  }
}
