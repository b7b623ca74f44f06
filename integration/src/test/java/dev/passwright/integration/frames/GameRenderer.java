package dev.passwright.integration.frames;

import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;

import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Draws {@link Game}: a moving shadow on red ground, and green behind the ground's near half. */
final class GameRenderer {
  static final int FRAMES = 3;

  final ShadowRenderPass shadow;
  final SceneRenderPass scene;
  final OverlayRenderPass overlay;
  final ShadowTargets shadowTargets;

  /** One for each image of a swapchain. All share the shadow map and the depth buffer. */
  final List<SceneTargets> sceneTargets;

  final List<OverlayTargets> overlayTargets;

  private final HeadlessDevice headless;
  private final Pipeline<Game.Shadow.Cast> cast;
  private final Pipeline<Game.Scene.Lit> lit;
  private final Pipeline<Game.Overlay.Markers> markers;
  private final UserObjects.UserSet texture;

  /** Takes a back end for the scene, and one for the passes around it. */
  GameRenderer(HeadlessDevice headless, UserObjects user, Backend middle, Backend outer) {
    this.headless = headless;
    RenderDevice device = headless.device();
    shadow = ShadowRenderPass.on(device).backend(outer).create();
    scene = SceneRenderPass.on(device).colorFormat(RGBA).backend(middle).create();
    overlay =
        OverlayRenderPass.on(device).screenFrom(scene).depthFrom(scene).backend(outer).create();

    // A texture need not have the size of the pass that samples it.
    shadowTargets = shadow.targets(SIZE, 1).create();
    List<Image> swapchain = Stream.generate(() -> screen(headless)).limit(FRAMES).toList();
    sceneTargets =
        scene
            .targets(SIZE, SIZE)
            .distanceFrom(shadowTargets)
            .createForEach(swapchain, SceneTargets.Builder::colorImage);
    overlayTargets =
        overlay
            .targets(SIZE, SIZE)
            .createForEach(
                sceneTargets, (builder, drawn) -> builder.screenFrom(drawn).depthFrom(drawn));

    texture =
        user.textureSet(
            shadowTargets.distanceImage().sampledView(),
            shadowTargets.sampledLayout(Game.Shadow.Distance.class));
    cast = shading(shadow.castSubpass(), "").create();
    lit =
        shading(
                scene.litSubpass(),
                "layout(binding = 0) uniform sampler2D map;",
                """
        bool dark = texelFetch(map, ivec2(gl_FragCoord.x, 0), 0).r < 1;
        outColor = vec4(dark ? 0.2 : 1, 0, 0, 1);
        gl_FragDepth = gl_FragCoord.y < 8 ? 0.3 : 0.7;
        """)
            .setLayouts(texture.layout())
            .create();
    markers =
        shading(overlay.markersSubpass(), "outScreen = vec4(0, 1, 0, 0);")
            .blend(Blend.PREMULTIPLIED)
            .create();
  }

  GameRecorder recorder(VkCommandBuffer commands) {
    return GameRecorder.of(
        shadow.recorder(commands), scene.recorder(commands), overlay.recorder(commands));
  }

  void record(GameRecorder recorder, int frame) {
    recorder
        .begin()
        .recordShadow(shadowTargets, first -> cast(first, frame))
        .recordScene(sceneTargets.get(frame), this::light)
        .recordOverlay(overlayTargets.get(frame), this::mark);
  }

  ShadowRecorder.Ended cast(ShadowRecorder.InCast first, int frame) {
    return first.scissor(3 * frame, 0, 4, 1).bind(cast).draw(3).end();
  }

  SceneRecorder.Ended light(SceneRecorder.InLit first) {
    return first.bind(lit).bindDescriptorSet(0, texture.handle()).draw(3).end();
  }

  OverlayRecorder.Ended mark(OverlayRecorder.InMarkers first) {
    return first.bind(markers).draw(3).end();
  }

  /** Every back end is held to these exact pixels, so theirs are identical. */
  void assertShows(int frame) {
    assertPicture(
        headless.read(overlayTargets.get(frame), Game.Overlay.Screen.class),
        (x, y) -> (x >= 3 * frame && x < 3 * frame + 4 ? 0xFF330000 : RED) | (y < 8 ? 0 : GREEN));
  }
}
