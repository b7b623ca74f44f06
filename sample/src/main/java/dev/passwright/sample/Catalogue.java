package dev.passwright.sample;

import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.scenes.deferred.Deferred;
import dev.passwright.sample.scenes.deferred.DeferredScene;
import dev.passwright.sample.scenes.lake.Lake;
import dev.passwright.sample.scenes.lake.LakeScene;
import dev.passwright.sample.scenes.msaa.Msaa;
import dev.passwright.sample.scenes.msaa.MsaaScene;
import dev.passwright.sample.scenes.outline.Outline;
import dev.passwright.sample.scenes.outline.OutlineScene;
import dev.passwright.sample.scenes.shadows.Shadows;
import dev.passwright.sample.scenes.shadows.ShadowsScene;
import dev.passwright.sample.scenes.stereo.Stereo;
import dev.passwright.sample.scenes.stereo.StereoScene;
import dev.passwright.sample.scenes.threads.Threads;
import dev.passwright.sample.scenes.threads.ThreadsScene;
import dev.passwright.sample.scenes.triangle.Triangle;
import dev.passwright.sample.scenes.triangle.TriangleScene;
import java.util.List;
import java.util.function.Function;

/** The scenes, in the order of their keys. */
final class Catalogue {
  record Entry(String name, Class<?> declaration, Function<Engine, Scene> scene, String shows) {}

  static final List<Entry> SCENES =
      List.of(
          new Entry("triangle", Triangle.class, TriangleScene::new, "the smallest pass"),
          new Entry("deferred", Deferred.class, DeferredScene::new, "four subpasses, a G-buffer"),
          new Entry("msaa", Msaa.class, MsaaScene::new, "multisampling and a resolve"),
          new Entry("shadows", Shadows.class, ShadowsScene::new, "a frame of three passes"),
          new Entry("stereo", Stereo.class, StereoScene::new, "two eyes by multiview"),
          new Entry("threads", Threads.class, ThreadsScene::new, "recording in parallel"),
          new Entry("outline", Outline.class, OutlineScene::new, "stencil, and picking by number"),
          new Entry("lake", Lake.class, LakeScene::new, "a whole frame, from culling to bloom"));

  private Catalogue() {}
}
