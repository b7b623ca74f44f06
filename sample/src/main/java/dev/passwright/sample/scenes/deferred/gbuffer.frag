#version 450
// Albedo, normal and depth, side by side.
#include "gbuffer.glsl"

void main() {
  Surface surface = loadSurface();
  float nearness = min(7.0 / distance(surface.position, views[VIEW].position), 1.0);
  vec3 bands[3] = {surface.color, pow(0.5 + 0.499 * surface.normal, vec3(2.2)), vec3(pow(nearness, 3.0))};
  // Alpha 0 keeps tone mapping off.
  outRadiance = vec4(bands[int(3.0 * uv.x)], 0);
}
