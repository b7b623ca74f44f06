package stored;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.function.BiFunction;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records two frames, and tells the colour of the screen and the ID. */
public final class Program implements BiFunction<HeadlessDevice, Backend, String> {
  public Program() {}

  @Override
  public String apply(HeadlessDevice headless, Backend backend) {
    try (var shadow = ShadowRenderPass.on(headless.device()).backend(backend).create();
        var scene =
            SceneRenderPass.on(headless.device())
                .litFormat(VK_FORMAT_R8G8B8A8_UNORM)
                .samples(4)
                .backend(backend)
                .create();
        var overlay =
            OverlayRenderPass.on(headless.device()).screenFrom(scene).backend(backend).create();
        var decals =
            DecalsRenderPass.on(headless.device()).depthFrom(shadow).backend(backend).create();
        var stereo = StereoRenderPass.on(headless.device()).create()) {
      ShadowTargets map = shadow.targets(8, 8).create();
      SceneTargets lit = scene.targets(8, 8).mapFrom(map).create();
      OverlayTargets screen = overlay.targets(8, 8).screenFrom(lit).create();
      StereoTargets eyes = stereo.targets(8, 8).create();
      DecalsTargets marks = decals.targets(8, 8).depthFrom(map).create();
      for (int frame = 0; frame < 2; frame++) {
        VkCommandBuffer commands = headless.beginCommands();
        GameRecorder.of(
                shadow.recorder(commands), scene.recorder(commands), overlay.recorder(commands))
            .begin()
            .recordShadow(map, cast -> cast.end())
            .recordScene(lit, prepass -> prepass.nextShade().end())
            .recordOverlay(screen, widgets -> widgets.clearId(7).nextText().end());
        decals.recorder(commands).begin(marks).end();
        stereo.recorder(commands).begin(eyes).nextLighting().nextFog().barrier().nextCompose().end();
        headless.submit(commands);
      }
      int colour = headless.read(screen, Game.Overlay.Screen.class).argb(4, 4);
      int declared = town(headless, backend);
      return Integer.toHexString(colour)
          + (declared == colour ? " " : " but Town has " + Integer.toHexString(declared) + " ")
          + headless.read(screen, Game.Overlay.Id.class).getInt(4, 4, 0);
    }
  }

  private static int town(HeadlessDevice headless, Backend backend) {
    try (TownFrame town = TownFrame.on(headless.device()).backend(backend).create()) {
      TownTargets targets = town.targets(8, 8).create();
      for (int frame = 0; frame < 2; frame++) {
        VkCommandBuffer commands = headless.beginCommands();
        town.recorder(commands)
            .begin(targets)
            .recordCull(c -> {})
            .recordCast(c -> {})
            .recordShade(c -> {})
            .recordTaa(false, c -> {})
            .recordCopy()
            .recordShrink()
            .recordShow()
            .end();
        headless.submit(commands);
      }
      return headless.read(targets, Town.Screen.class).argb(4, 4);
    }
  }
}
