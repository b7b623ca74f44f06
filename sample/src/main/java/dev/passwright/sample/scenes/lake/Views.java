package dev.passwright.sample.scenes.lake;

import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.valley.Valley;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/** What the eye, its mirror image and the sun see in each frame, laid out as in views.glsl. */
public final class Views {
  public static final int CASCADES = 4;

  /** The cascades are the first views, so that a turn of their repeat is a view's number. */
  public static final int MIRROR = CASCADES;

  public static final int EYE = MIRROR + 1;
  public static final int COUNT = EYE + 1;

  /** The frames after which each part of a pixel has been seen. */
  public static final int JITTERS = 16;

  public static final int BYTES = (COUNT + 2) * 64 + (Valley.LAMPS.size() + 3) * 16;

  /** Of the tangent of half the angle of view. */
  private static final float HALF_HEIGHT = 0.36f;

  /** The lens is shifted, which puts the pagoda off centre and keeps it upright. */
  private static final float SHIFT_RIGHT = 0.26f;

  private static final float SHIFT_DOWN = 0.26f;
  private static final float NEAR = 0.3f;

  /** The distances between which each cascade has to cover the view. */
  private static final float[] SPLITS = {NEAR, 42, 95, 240, 620};

  /** How far towards the sun, and away from it, shadows are cast. */
  private static final float SUN_DEPTH = 800;

  private static final Vector3fc UP = new Vector3f(0, 1, 0);

  private final Matrix4f previous = new Matrix4f();
  private int frame;

  /** The side of a shadow map whose texels are about as fine as the screen's pixels. */
  public static int shadowSize(int width, int height) {
    return Math.max(16, Math.min(2048, Math.max(width, height) * 3 / 2));
  }

  /** Fills the uniform buffer of the next frame. */
  public void write(Tick tick, ByteBuffer out) {
    Input input = tick.input();
    Vector3fc eye = Valley.CAMERA.moved(input.orbit()).viewpoint(1).position();
    Matrix4f view =
        new Matrix4f().lookAt(eye, new Vector3f(0, (float) Valley.CAMERA.height(), 0), UP);
    Matrix4f steady = lens(tick.aspect()).mul(view);

    // Each frame looks through another point of each pixel, and the history gathers them.
    frame = input.has(Effect.TAA) ? frame % JITTERS + 1 : 0;
    Matrix4f jittered = new Matrix4f(steady);
    if (frame > 0) {
      jittered.translateLocal(
          (2 * halton(frame, 2) - 1) / tick.width(), (2 * halton(frame, 3) - 1) / tick.height(), 0);
    }

    Matrix4f fromClip = steady.invert(new Matrix4f());
    for (int cascade = 0; cascade < CASCADES; cascade++) {
      put(out, cascade(cascade, fromClip, shadowSize(tick.width(), tick.height())));
    }
    put(out, mirrored(jittered));
    put(out, jittered);
    put(out, jittered.invert(new Matrix4f()));
    put(out, previous.mul(fromClip));
    previous.set(steady);

    Valley.LAMPS.forEach(lamp -> put(out, lamp, 0));
    put(out, eye, (float) tick.seconds());
    put(out, Valley.SUN, tick.height() / (2 * HALF_HEIGHT));
    out.putInt(frame)
        .putInt(input.has(Effect.CULLING) ? 1 : 0)
        .putInt(input.has(Effect.TONEMAP) ? 1 : 0);
  }

  /** Depth is 1 at the near plane and 0 at infinity, which suits floats. In Vulkan y is down. */
  private static Matrix4f lens(float aspect) {
    return new Matrix4f()
        .zero()
        .m00(1 / (HALF_HEIGHT * aspect))
        .m11(-1 / HALF_HEIGHT)
        .m20(-SHIFT_RIGHT)
        .m21(-SHIFT_DOWN)
        .m23(-1)
        .m32(NEAR);
  }

  /** The world upside down. The near plane is the water, so nothing below it is drawn. */
  private static Matrix4f mirrored(Matrix4fc toClip) {
    Matrix4f mirrored = toClip.scale(1, -1, 1, new Matrix4f());
    return mirrored.setRow(2, mirrored.getRow(3, new Vector4f()).sub(0, 0.25f, 0, 0));
  }

  /** Covers a ball around a slice of the view. It moves by whole texels, so edges do not crawl. */
  private static Matrix4f cascade(int cascade, Matrix4fc fromClip, int size) {
    Matrix4f toSun = new Matrix4f().lookAlong(Valley.SUN.negate(new Vector3f()), UP);
    List<Vector3f> corners = new ArrayList<>();
    Vector3f centre = new Vector3f();
    for (int i = 0; i < 8; i++) {
      Vector3f corner = new Vector3f((i & 1) * 2 - 1, (i & 2) - 1, NEAR / SPLITS[cascade + i / 4]);
      corners.add(toSun.transformPosition(fromClip.transformProject(corner)));
      centre.fma(1 / 8f, corner);
    }
    float radius =
        (float) Math.ceil(corners.stream().mapToDouble(centre::distance).max().orElseThrow());
    float texel = 2 * radius / size;
    centre.div(texel).round().mul(texel);
    return new Matrix4f()
        .ortho(
            centre.x - radius,
            centre.x + radius,
            centre.y - radius,
            centre.y + radius,
            -SUN_DEPTH,
            SUN_DEPTH,
            true)
        .mul(toSun);
  }

  /** Points from 0 to 1 of which any run is evenly spread. */
  private static float halton(int index, int base) {
    return index == 0 ? 0 : (index % base + halton(index / base, base)) / base;
  }

  private static void put(ByteBuffer out, Matrix4fc matrix) {
    matrix.get(out);
    out.position(out.position() + 16 * Float.BYTES);
  }

  private static void put(ByteBuffer out, Vector3fc vector, float w) {
    out.putFloat(vector.x()).putFloat(vector.y()).putFloat(vector.z()).putFloat(w);
  }
}
