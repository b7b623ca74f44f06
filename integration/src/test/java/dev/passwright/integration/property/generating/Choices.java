package dev.passwright.integration.property.generating;

import static dev.passwright.annotations.Format.*;

import dev.passwright.annotations.Format;
import dev.passwright.annotations.Use;
import java.util.List;

/**
 * What a declaration leaves to run time.
 *
 * @param variant picks among run-time formats, and among an attachment's several uses
 * @param samples the run-time sample count
 * @param layers of the targets, without multiview
 */
public record Choices(int variant, int samples, int layers) {
  public static Choices of(Declaration declaration) {
    int variant = Math.floorMod(declaration.toString().hashCode(), 1009);
    boolean layered = !declaration.isMultiview() && variant % 11 == 0;
    return new Choices(variant, variant % 5 < 2 ? 1 : 4, layered ? 2 : 1);
  }

  public Format format(Format declared) {
    return switch (declared) {
      case RUNTIME_COLOR -> pick(List.of(B8G8R8A8_UNORM, B8G8R8A8_SRGB, R16G16B16A16_SFLOAT));
      case RUNTIME_DEPTH -> pick(List.of(D32_SFLOAT, D16_UNORM, D32_SFLOAT_S8_UINT));
      case RUNTIME_DEPTH_STENCIL -> D32_SFLOAT_S8_UINT;
      default -> declared;
    };
  }

  public Use use(List<Use> uses) {
    return pick(uses);
  }

  public int imageLayers(Declaration declaration) {
    List<Integer> views = declaration.views();
    return declaration.isMultiview() ? views.get(views.size() - 1) + 1 : layers;
  }

  private <T> T pick(List<T> options) {
    return options.get(variant % options.size());
  }
}
