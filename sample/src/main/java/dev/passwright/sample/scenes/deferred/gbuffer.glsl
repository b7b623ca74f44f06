// Reads back what geometry.frag wrote.
#include "Deferred.Lighting.glsl"
#include "lighting.glsl"

layout(location = 0) in vec2 uv;

Surface loadSurface() {
  vec4 albedo = subpassLoad(inAlbedo);
  vec4 normal = subpassLoad(inNormal);
  vec4 position = views[VIEW].fromClip * vec4(2.0 * uv - 1.0, subpassLoad(inDepth).r, 1);
  return Surface(position.xyz / position.w, normalize(normal.xyz), albedo.rgb, albedo.a,
      max(normal.w, 0.0), max(-normal.w, 0.0));
}
