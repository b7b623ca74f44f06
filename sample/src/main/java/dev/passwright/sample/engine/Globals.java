package dev.passwright.sample.engine;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.sample.world.*;
import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** One frame's uniform buffer, laid out as in globals.glsl. */
final class Globals {
  private static final int VEC4 = 16;
  private static final int MAT4 = 64;
  private static final int MAX_VIEWS = 2;
  private static final int MAX_LIGHTS = 8;
  private static final int MAX_OCCLUDERS = 32;
  private static final int SKY = MAX_VIEWS * (2 * MAT4 + VEC4);
  private static final int LIGHTS = SKY + 5 * VEC4;
  private static final int OCCLUDERS = LIGHTS + MAX_LIGHTS * 2 * VEC4;
  private static final int SIZE = OCCLUDERS + MAX_OCCLUDERS * 2 * VEC4;

  private final HostBuffer buffer;
  private final long set;

  Globals(Engine engine, long setLayout) {
    buffer = engine.createBuffer(SIZE, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
    set = engine.bufferSet(setLayout, buffer);
  }

  long set() {
    return set;
  }

  void write(World world, List<Viewpoint> views) {
    requireRoom(views.size(), MAX_VIEWS, "viewpoints");
    requireRoom(world.lights().size(), MAX_LIGHTS, "lights");
    ByteBuffer out = buffer.bytes();
    for (Viewpoint view : views) {
      put(out, view.toClip());
      put(out, view.toClip().invert(new Matrix4f()));
      put(out, view.position(), 1);
    }

    out.position(LIGHTS);
    for (Light light : world.lights()) {
      put(out, light.x(), light.y(), light.z(), 1);
      put(out, light.color().times(light.power()), 0);
    }

    out.position(OCCLUDERS);
    int occluders = 0;
    for (Prop prop : world.props()) {
      Prop.Capsule capsule = prop.occluder();
      if (capsule != null) {
        requireRoom(++occluders, MAX_OCCLUDERS, "occluders");
        double scale = prop.placement().getScale(new Vector3f()).y;
        Vector3f bottom = new Vector3f(0, (float) capsule.bottom(), 0);
        put(out, prop.placement().transformPosition(bottom), scale * capsule.radius());
        put(out, prop.material().color(), scale * (capsule.top() - capsule.bottom()));
      }
    }

    out.position(SKY);
    put(out, world.sky().zenith(), 0);
    put(out, world.sky().horizon(), 0);
    put(out, world.sky().sun(), 0);
    put(out, world.sky().towardsSun(), 0);
    out.putInt(world.lights().size()).putInt(occluders);
  }

  static void put(ByteBuffer out, Matrix4fc matrix) {
    matrix.get(out);
    out.position(out.position() + MAT4);
  }

  static void put(ByteBuffer out, Color color, double w) {
    put(out, color.red(), color.green(), color.blue(), w);
  }

  private static void put(ByteBuffer out, Vector3fc vector, double w) {
    put(out, vector.x(), vector.y(), vector.z(), w);
  }

  private static void put(ByteBuffer out, double x, double y, double z, double w) {
    out.putFloat((float) x).putFloat((float) y).putFloat((float) z).putFloat((float) w);
  }

  private static void requireRoom(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "There is room for " + limit + " " + what + ". Make more in Globals and globals.glsl.");
    }
  }
}
