package dev.passwright.runtime.spirv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an entry point does with one global variable. */
final class Use {
  /** In a path: an index that is not constant. */
  static final int ANY = -1;

  /** Of anything that names the variable. */
  Reach mentioned = Reach.NEVER;

  Reach texelsRead = Reach.NEVER;
  Reach texelsWritten = Reach.NEVER;

  /** The sign that an access gives an image's integers, which overrules that of its type. */
  @Nullable Numeric extension;

  /** By the indices that lead to the part; an empty path is the whole. */
  final Map<List<Integer>, Reach> loads = new HashMap<>();

  final Map<List<Integer>, Reach> stores = new HashMap<>();

  /** The surest of the {@code accesses} that overlap a part, in whose path any index may be ANY. */
  static Reach ofPart(Map<List<Integer>, Reach> accesses, List<Integer> part) {
    Reach surest = Reach.NEVER;
    for (Map.Entry<List<Integer>, Reach> access : accesses.entrySet()) {
      List<Integer> path = access.getKey();
      // What is copied along with a whole struct or array may never be looked at.
      Reach reach =
          access.getValue().and(path.size() < part.size() ? Reach.POSSIBLE : Reach.CERTAIN);
      for (int i = 0; i < Math.min(path.size(), part.size()); i++) {
        int taken = path.get(i);
        int wanted = part.get(i);
        if (wanted != ANY && taken != wanted) {
          reach = reach.and(taken == ANY ? Reach.POSSIBLE : Reach.NEVER);
        }
      }
      surest = surest.or(reach);
    }
    return surest;
  }
}
