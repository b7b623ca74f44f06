// For the fragment shaders of props.
#include "lighting.glsl"
#include "tonemap.glsl"
#include "prop.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

Surface propSurface() {
  Surface surface =
      Surface(position, normalize(normal), prop.color, prop.roughness, prop.metal, prop.glow);
  vec2 grid = position.xz / max(prop.tile, 0.01) + 0.5;
  vec2 blur = fwidth(grid) + 0.004;
  if (prop.tile > 0.0) {
    // A joint fades as it gets thinner than a pixel, so it never flickers.
    vec2 joints = (1.0 - smoothstep(vec2(0), 1.5 * blur, 0.5 - abs(fract(grid) - 0.5)))
        * min(0.012 / blur, 1.0);
    float joint = max(joints.x, joints.y);
    float variation = fract(dot(floor(grid) * floor(grid.yx + 7.0), vec2(0.371, 0.613)));
    surface.color *= (0.9 + 0.2 * variation) * (1.0 - 0.7 * joint);
    surface.roughness = mix(surface.roughness, 1.0, joint);
  }
  return surface;
}
