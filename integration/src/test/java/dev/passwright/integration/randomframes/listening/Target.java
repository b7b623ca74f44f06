package dev.passwright.integration.randomframes.listening;

import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One aspect of an attachment, in the layers and the area that are rendered. It has the stages and
 * accesses that the specification gives to each operation.
 */
record Target(View view, int aspect, int layers, Extent area, int layout) {
  private static final int OUTPUT = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  private static final int EARLY = VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
  private static final int LATE = VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;

  /** One bit for each layer that is rendered. */
  static int layers(int viewMask, int count) {
    return viewMask != 0 ? viewMask : (1 << count) - 1;
  }

  List<Cell> cells() {
    return view.cells(aspect, layers);
  }

  List<Touch> load(int op) {
    return switch (op) {
      case VK_ATTACHMENT_LOAD_OP_LOAD -> operation(EARLY, Effect.CARRY);
      case VK_ATTACHMENT_LOAD_OP_CLEAR -> operation(EARLY, Effect.DEFINE);
      case VK_ATTACHMENT_LOAD_OP_DONT_CARE -> operation(EARLY, Effect.SPOIL);
      default -> List.of();
    };
  }

  /** NONE is DONT_CARE for what the pass has written. */
  List<Touch> store(int op, Set<Cell> written) {
    if (op == VK_ATTACHMENT_STORE_OP_NONE && Collections.disjoint(written, cells())) {
      return List.of();
    }
    return operation(LATE, op == VK_ATTACHMENT_STORE_OP_STORE ? Effect.CHANGE : Effect.SPOIL);
  }

  /** Depth and stencil too are resolved as colour is. */
  List<Touch> resolve(Target to) {
    return List.of(
        new Touch(
            cells(),
            area,
            layout,
            new Masks(OUTPUT, VK_ACCESS_COLOR_ATTACHMENT_READ_BIT),
            Effect.READ,
            Route.OPERATION),
        new Touch(
            to.cells(),
            area,
            to.layout,
            new Masks(OUTPUT, VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT),
            Effect.DEFINE,
            Route.OPERATION));
  }

  /** What the fragments of a draw do, in the layers of {@code reached}. */
  Touch raster(int reached, Extent covered, Effect effect) {
    return new Touch(
        view.cells(aspect, layers & reached),
        covered.within(area),
        layout,
        masks(EARLY | LATE, effect),
        effect,
        Route.RASTER);
  }

  private List<Touch> operation(int depthStage, Effect effect) {
    return List.of(
        new Touch(cells(), area, layout, masks(depthStage, effect), effect, Route.OPERATION));
  }

  private Masks masks(int depthStages, Effect effect) {
    return aspect == VK_IMAGE_ASPECT_COLOR_BIT
        ? new Masks(
            OUTPUT,
            effect.writes()
                ? VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT
                : VK_ACCESS_COLOR_ATTACHMENT_READ_BIT)
        : new Masks(
            depthStages,
            effect.writes()
                ? VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
                : VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT);
  }
}
