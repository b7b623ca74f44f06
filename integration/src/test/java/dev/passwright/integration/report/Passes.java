package dev.passwright.integration.report;

import dev.passwright.integration.support.Javac;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The declarations that the tests of the report compile. */
final class Passes {
  static final String DEFERRED =
      """
      @RenderPass interface Deferred {
        @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
        @Attachment(format = R8G8B8A8_UNORM) interface Albedo {}
        @Attachment(format = R16G16B16A16_SFLOAT) interface Normal {}
        @Attachment(format = R16G16B16A16_SFLOAT) interface Hdr {}
        @Attachment(format = {D32_SFLOAT, D16_UNORM}) interface Depth {}
        @Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class) interface Geometry {}
        @Subpass(input = {Albedo.class, Normal.class, Depth.class}, color = Hdr.class,
            sampled = Shadow.Map.class) interface Lighting {}
        @Subpass(color = Hdr.class, depth = Depth.class, depthAccess = AspectAccess.READ)
        interface Glass {}
        @Subpass(input = Hdr.class, color = Screen.class) interface Tonemap {}
      }
      """;

  static final String SHADOW =
      """
      @RenderPass interface Shadow {
        @Attachment(format = D16_UNORM, after = SAMPLED) interface Map {}
        @Subpass(depth = Map.class) interface Cast {}
      }
      """;

  /** Nine attachments by eight subpasses, with every role and the longest layout names. */
  static final String LARGE =
      """
      @RenderPass interface Large {
        @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
        @Attachment(format = D24_UNORM_S8_UINT, samples = 4, after = SAMPLED,
            stencilStore = Store.DONT_CARE) interface Depth {}
        @Attachment(format = R8G8B8A8_SRGB, samples = 4) interface Albedo {}
        @Attachment(format = A2B10G10R10_UNORM_PACK32, samples = 4) interface Normal {}
        @Attachment(format = R32_UINT, samples = 4) interface ObjectId {}
        @Attachment(format = R16G16B16A16_SFLOAT, samples = 4) interface Light {}
        @Attachment(format = R16G16B16A16_SFLOAT, samples = 4) interface Accumulation {}
        @Attachment(format = R16_SFLOAT, samples = 4) interface Revealage {}
        @Attachment(formatOf = Light.class) interface Resolved {}
        @Subpass(depth = Depth.class) interface Prepass {}
        @Subpass(color = {Albedo.class, Normal.class, ObjectId.class}, depth = Depth.class,
            depthAccess = AspectAccess.READ, stencilAccess = AspectAccess.WRITE,
            contents = Contents.SECONDARY) interface Geometry {}
        @Subpass(color = Albedo.class, input = {Albedo.class, Depth.class}) interface Decals {}
        @Subpass(color = Light.class, input = {Albedo.class, Normal.class, Depth.class},
            sampled = Shadow.Map.class) interface Lighting {}
        @Subpass(color = Light.class, depth = Depth.class, depthAccess = AspectAccess.READ)
        interface Sky {}
        @Subpass(color = {Accumulation.class, Revealage.class}, depth = Depth.class,
            depthAccess = AspectAccess.READ, dependencies = @Dependency(from = Geometry.class,
                srcStage = Stage.FRAGMENT_SHADER, srcAccess = Access.SHADER_WRITE,
                dstStage = Stage.VERTEX_SHADER, dstAccess = Access.SHADER_READ))
        interface Transparency {}
        @Subpass(color = Light.class, input = {Accumulation.class, Revealage.class},
            resolve = @Resolve(from = Light.class, to = Resolved.class)) interface Composite {}
        @Subpass(color = Screen.class, input = Resolved.class) interface Tonemap {}
      }
      """;

  static final String OVERLAY =
      """
      @RenderPass interface Overlay {
        @Attachment(continues = Stereo.Eyes.class, after = TRANSFER_SOURCE) interface Eyes {}
        @Subpass(color = Eyes.class, viewMask = 3) interface Text {}
      }
      """;

  static final String STEREO =
      """
      @RenderPass interface Stereo {
        @Attachment(format = R8G8B8A8_UNORM, samples = Attachment.RUNTIME_SAMPLES) interface Raw {}
        @Attachment(formatOf = Raw.class, after = ATTACHMENT) interface Eyes {}
        @Subpass(color = Raw.class, resolve = @Resolve(from = Raw.class, to = Eyes.class),
            viewMask = 3, sampled = Shadow.Map.class) interface Scene {}
      }
      """;

  static final String FRAME =
      "@Frame({Shadow.class, Deferred.class, Stereo.class, Overlay.class}) interface Day {}";

  private static final String IMPORTS =
      """
      import dev.passwright.annotations.*;
      import static dev.passwright.annotations.Format.*;
      import static dev.passwright.annotations.Use.*;
      """;

  private Passes() {}

  /** The smallest pass. */
  static String named(String name) {
    return SHADOW.replace("Shadow", name);
  }

  /** Source files, one for each declaration. An empty name is the default package. */
  static String[] in(String packageName, String... declarations) {
    String start = (packageName.isEmpty() ? "" : "package " + packageName + ";\n") + IMPORTS;
    return Stream.of(declarations).map(declaration -> start + declaration).toArray(String[]::new);
  }

  /** A compiler that reports into a folder. */
  static Javac reportingTo(Path folder) {
    return new Javac().options("-Apasswright.report=" + folder);
  }

  /** Reports on all of the passes above, in package demo. */
  static Javac.Result reportAll(Path folder) {
    return reportingTo(folder)
        .options("-proc:only")
        .compile(in("demo", DEFERRED, SHADOW, LARGE, OVERLAY, STEREO, FRAME))
        .assertSucceeded();
  }
}
