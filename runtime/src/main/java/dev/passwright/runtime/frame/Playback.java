package dev.passwright.runtime.frame;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.backend.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the script of each site that a frame comes to.
 *
 * <p>A script depends only on what the frame started from and on the sites before it. So the path
 * of the last frame is remembered, once for each swapchain index and each way round of the history,
 * and while a frame follows it nothing is worked out. Where it leaves that path, the cells are
 * brought up to that point, and the rest is written anew.
 */
public final class Playback {
  /** The scripts of one frame, with the carried images as it found them and left them. */
  private static final class Path {
    final int number;
    final long[][] start;
    final long[][] end;
    Script[] scripts;
    int length;

    Path(int number, Carried[] carried, int sites) {
      this.number = number;
      start = Stream.of(carried).map(it -> it.now.clone()).toArray(long[][]::new);
      end = Stream.of(carried).map(it -> it.now.clone()).toArray(long[][]::new);
      scripts = new Script[sites];
    }
  }

  private final Sites sites;
  private final Memory memory = new Memory();
  private final ScriptWriter writer;
  private final TrackedImage[] images;
  private final TrackedImage[] carrying;
  private final Carried[] carried;
  private final @Nullable Carried swapped;
  private final Path[] paths;
  private Path path;
  private int position;
  private int index;

  /** Whether the cells are those of this point of the open frame. */
  private boolean working;

  private long framesWorkedOut;
  private boolean undoable;

  /** A playback that knows no path yet. */
  public Playback(Sites sites) {
    this.sites = sites;
    writer = new ScriptWriter(sites.frame);
    images = sites.images.toArray(TrackedImage[]::new);
    carrying =
        sites.images.stream().filter(image -> image.carried != null).toArray(TrackedImage[]::new);
    carried = Stream.of(carrying).map(image -> image.carried).toArray(Carried[]::new);
    swapped =
        Stream.of(carrying)
            .filter(image -> image.row.copies() == 2)
            .findFirst()
            .map(image -> image.carried)
            .orElse(null);
    paths = new Path[sites.index.size * (swapped == null ? 1 : 2)];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = new Path(i, carried, sites.all.size());
      sites.all.forEach(
          site -> site.scripts.add(new ArrayList<>(List.of(new Script(site, memory)))));
    }
    path = paths[0];
  }

  /** Starts a frame in the swapchain image of this index. */
  public void begin(int imageIndex) {
    path = paths[swapped == null ? imageIndex : imageIndex * 2 + swapped.copy()];
    position = 0;
    index = imageIndex;
    working = false;
    for (int i = 0; i < carried.length; i++) {
      if (!Arrays.equals(carried[i].now, path.start[i])) {
        System.arraycopy(carried[i].now, 0, path.start[i], 0, path.start[i].length);
        path.length = 0;
      }
    }
  }

  /** The script for a work, given the turns of its repeats from the outside in. */
  public Script enter(WorkRow work, int outerTurn, int innerTurn) {
    // Most frames repeat the last one, and then need not look for the site.
    if (position < path.length) {
      Script expected = path.scripts[position];
      if (expected.wasEnteredAt(work, outerTurn, innerTurn)) {
        position++;
        return expected;
      }
    }
    Script script = enter(sites.at(work, outerTurn, innerTurn));
    script.enteredAt(work, outerTurn, innerTurn);
    return script;
  }

  /** The script that was entered last. */
  public Script current() {
    return path.scripts[position - 1];
  }

  private Script enter(Site site) {
    Path taken = path;
    if (position < taken.length && taken.scripts[position].site == site) {
      return taken.scripts[position++];
    }
    return leavePath(site);
  }

  /** Starts a turn of a repeat. */
  public void startTurn(TurnRange range) {
    if (range.swap != null) {
      Script unused = enter(range.swap);
    }
  }

  /** Ends the frame, behind its last site. The next one starts from what this one has left. */
  public void end() {
    for (int i = 0; i < carried.length; i++) {
      if (working) {
        carrying[i].save(path.end[i]);
      }
      carried[i].commit(path.end[i]);
    }
    undoable = true;
  }

  /** Takes back the frame that was ended last, and says whether there was one. */
  public boolean undo() {
    boolean possible = undoable;
    for (int i = 0; possible && i < carried.length; i++) {
      carried[i].undo();
    }
    undoable = false;
    return possible;
  }

  /** Lets the next frame find every carried image unwritten. */
  public void forget() {
    for (Carried image : carried) {
      image.forget();
    }
    undoable = false;
  }

  /** The copy of an image that the last frame left its contents in. */
  public Image latest(TrackedImage image) {
    return image.copies.get(
        image.carried != null
            ? image.carried.copy()
            : image.row.copies() == 1 && image.copies.size() > 1 ? index : 0);
  }

  private Script leavePath(Site site) {
    if (!working) {
      working = true;
      framesWorkedOut++;
      sites.index.value = index;
      for (TrackedImage image : images) {
        image.startFrame();
      }
      for (int i = 0; i < position; i++) {
        writer.write(nextScript(path.scripts[i].site));
      }
    }
    Script script = nextScript(site);
    writer.write(script);
    if (position == path.scripts.length) {
      path.scripts = Arrays.copyOf(path.scripts, 2 * position);
    }
    path.scripts[position++] = script;
    path.length = position;
    return script;
  }

  /**
   * A repeat without slices of its own comes to one site many times, and needs a script for each.
   */
  private Script nextScript(Site site) {
    site.visits = site.visitedIn == framesWorkedOut ? site.visits + 1 : 0;
    site.visitedIn = framesWorkedOut;
    List<Script> scripts = site.scripts.get(path.number);
    if (site.visits == scripts.size()) {
      scripts.add(new Script(site, memory));
    }
    return scripts.get(site.visits);
  }
}
