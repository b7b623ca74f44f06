#version 450
// Adds the sunlight that the mist scatters, by walking through the shadow maps.
#include "Lake.Sunbeams.glsl"
#include "air.glsl"
#include "sunlight.glsl"

layout(location = 0) in vec2 uv;

const int STEPS = 8;
const float FARTHEST = 160.0;

void main() {
  vec3 ray = unproject(uv, texelFetch(texDepth, ivec2(gl_FragCoord.xy), 0).r) - eye;
  vec3 direction = normalize(ray);
  float stride = min(length(ray), FARTHEST) / STEPS, offset = dither(gl_FragCoord.xy), lit = 0.0;
  for (int i = 0; i < STEPS; i++) {
    float along = (i + offset) * stride;
    vec3 at = eye + along * direction;
    lit += stride * sunlight(at, vec3(0)) * exp(-0.06 * at.y - 0.012 * along);
  }
  outHdr = vec4(0.0027 * SUNLIGHT * lit * nearSun(direction, 110.0), 0);
}
