#version 450
#include "Lit.Draw.glsl"
#include "fragment.glsl"

const int TAPS = 20;

// Points on a sunflower's spiral, which fills the unit disc evenly.
vec2 tap(int i) {
  float angle = 2.39996 * i;
  return sqrt((i + 0.5) / TAPS) * vec2(cos(angle), sin(angle));
}

// Not filtered: a depth between a blocker's and the ground's belongs to neither.
float nearest(vec2 uv) {
  ivec2 size = textureSize(texShadowMap, 0);
  return texelFetch(texShadowMap, clamp(ivec2(uv * size), ivec2(0), size - 1), 0).r;
}

// The share of the four nearest texels that let the sun reach this depth.
float lit(vec2 uv, float depth) {
  vec2 size = textureSize(texShadowMap, 0);
  vec2 texel = uv * size - 0.5;
  vec4 passes = step(depth, textureGather(texShadowMap, (floor(texel) + 1.0) / size));
  vec2 rows = mix(passes.wx, passes.zy, fract(texel.x));
  return mix(rows.x, rows.y, fract(texel.y));
}

// Shadows that are sharp where they start, and softer the farther they fall.
float sunlight(Surface surface) {
  mat4 toSun = views[1].toClip;
  vec3 point = (toSun * vec4(surface.position + 0.025 * surface.normal, 1)).xyz;
  if (any(greaterThan(abs(point), vec3(1)))) return 1.0;
  vec2 uv = 0.5 + 0.5 * point.xy;
  // The surface's own depth changes across the disc, and must not count as a shadow.
  vec3 plane = transpose(mat3(views[1].fromClip)) * surface.normal;
  vec2 slope = clamp(-2.0 * plane.xy / min(plane.z, -1e-3), -2.0, 2.0);

  const float WIDEST = 0.007;
  float gaps = 0.0;
  float blockers = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec2 offset = WIDEST * tap(i);
    float gap = point.z + dot(slope, offset) - nearest(uv + offset);
    gaps += max(gap, 0.0);
    blockers += step(0.0, gap);
  }
  float radius = clamp(0.04 * gaps / max(blockers, 1.0), 0.0006, WIDEST);
  float sum = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec2 offset = radius * tap(i);
    sum += lit(uv + offset, point.z + dot(slope, offset));
  }
  return sum / TAPS;
}

void main() {
  Surface surface = propSurface();
  outScreen = vec4(toneMap(shade(surface, sunlight(surface))), 1);
}
