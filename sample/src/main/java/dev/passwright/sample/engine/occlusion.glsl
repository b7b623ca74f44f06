// Soft shadows, contact shadows and blurred reflections, from capsules that stand in for props.
#include "globals.glsl"

// From a point to the capsule's axis, as near to the given height as the axis goes.
vec3 towardsAxis(Occluder capsule, vec3 from, float height) {
  return capsule.bottom + vec3(0, clamp(height - capsule.bottom.y, 0.0, capsule.height), 0) - from;
}

// How much of a cone of rays a capsule blocks. `spread` is the tangent of its half angle.
float blocked(Occluder capsule, vec3 from, vec3 direction, float reach, float spread) {
  float run = dot(capsule.bottom.xz - from.xz, direction.xz)
      / max(dot(direction.xz, direction.xz), 1e-4);
  vec3 centre = towardsAxis(capsule, from, from.y + max(run, 0.0) * direction.y);
  float along = dot(centre, direction);
  if (along <= 0.0 || along > reach) return 0.0;
  // A prop must not shadow itself where it lies within its own capsule.
  float radius = min(capsule.radius, 0.9 * length(towardsAxis(capsule, from, from.y)));
  float width = spread * along;
  float miss = length(centre - along * direction);
  return (1.0 - smoothstep(radius - width, radius + width, miss)) * min(radius / width, 1.0);
}

float visibility(vec3 from, vec3 direction, float reach, float spread) {
  float visible = 1.0;
  for (int i = 0; i < occluderCount; i++) {
    visible *= 1.0 - blocked(occluders[i], from, direction, reach, spread);
  }
  return visible;
}

// How much of the sky a surface sees.
float openness(vec3 position, vec3 normal) {
  float open = 1.0;
  for (int i = 0; i < occluderCount; i++) {
    vec3 centre = towardsAxis(occluders[i], position, position.y + normal.y * occluders[i].radius);
    float size = min(occluders[i].radius * inversesqrt(dot(centre, centre)), 1.0);
    open *= 1.0 - 0.9 * size * size * max(dot(normal, normalize(centre)), 0.0);
  }
  return open;
}
