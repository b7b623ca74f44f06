package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.frame.Part;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a work does to a part of an image, with what the walk of all paths has found out. */
public final class PlannedUse {
  /** In which way the part is used. */
  public enum Kind {
    ATTACHMENT,
    TEXTURE,
    STORAGE,
    SOURCE,
    DESTINATION,
    /** Left for the uses after the frame. */
    HANDED_OVER,
    /** Sampled in place of a texture that was not written. */
    STAND_IN,
    /** Cleared, or copied to, because the work would find it undefined. */
    FILL,
    /** Copied from for such a fill. */
    FILL_SOURCE
  }

  /** What the use asks of the earlier contents. */
  public enum Need {
    /** It replaces them. */
    NOTHING,
    /** It keeps them if there are any. */
    ANY,
    /** It reads them, so they have to be defined. */
    DEFINED
  }

  final Kind kind;
  final Part part;
  final Site site;
  final FrameBarrier barrier;
  final boolean writes;
  Need need;

  /** For an attachment that is started anew: CLEAR or DONT_CARE. */
  Load start = Load.CLEAR;

  /** Whether the work may leave some pixels or layers of what it writes untouched. */
  boolean partial;

  /** Whether a stand-in can be sampled in its place, without a copy. */
  boolean forwards;

  boolean findsDefined;
  boolean findsUndefined;
  boolean findsWritten;

  /** The aspects that are read after this use, on some path. */
  final Set<Aspect> readLater = EnumSet.noneOf(Aspect.class);

  @Nullable PlannedUse fill;
  final List<PlannedUse> sources = new ArrayList<>();
  final List<PlannedUse> standIns = new ArrayList<>();

  PlannedUse(Kind kind, Part part, Site site, FrameBarrier barrier, Need need, boolean writes) {
    this.kind = kind;
    this.part = part;
    this.site = site;
    this.barrier = barrier;
    this.need = need;
    this.writes = writes;
  }

  /** In which way the part is used. */
  public Kind kind() {
    return kind;
  }

  /** The image or slice. */
  public Part part() {
    return part;
  }

  /** Where the user named it. */
  public Site site() {
    return site;
  }

  /** The barrier ahead of the use. */
  public FrameBarrier barrier() {
    return barrier;
  }

  /** Whether the use counts as writing the part. */
  public boolean writes() {
    return writes;
  }

  /** What it asks of the earlier contents, given what the paths bring. */
  public Need need() {
    return need == Need.ANY && !findsDefined ? Need.NOTHING : need;
  }

  /** The load operation of an attachment. */
  public Load load() {
    return switch (need()) {
      case NOTHING -> start;
      case ANY -> findsUndefined ? Load.CLEAR_OR_LOAD : Load.LOAD;
      case DEFINED -> Load.LOAD;
    };
  }

  /** The store operation of an attachment's aspect. */
  public Store store(Aspect aspect) {
    if (!writes) {
      return Store.NONE;
    }
    return readLater.contains(aspect) ? Store.STORE : Store.DONT_CARE;
  }

  /** The fill that some path needs first. */
  public Optional<PlannedUse> fill() {
    return Optional.ofNullable(fill);
  }

  /** For a fill: the images that it copies the first defined one of. */
  public List<PlannedUse> sources() {
    return List.copyOf(sources);
  }

  /** For a texture: the images of which the first defined one, or the last, is sampled instead. */
  public List<PlannedUse> standIns() {
    return List.copyOf(standIns);
  }

  /** Whether it only reads, and no path has written anything for it to read. */
  public boolean readsNothing() {
    return need == Need.DEFINED && !writes && withFallbacks().noneMatch(it -> it.findsWritten);
  }

  /** This use, and then its fill, the sources of that, and its stand-ins with theirs. */
  public Stream<PlannedUse> withFallbacks() {
    Stream<PlannedUse> more =
        Stream.of(fill().stream(), sources.stream(), standIns.stream()).flatMap(it -> it);
    return Stream.concat(Stream.of(this), more.flatMap(PlannedUse::withFallbacks));
  }
}
