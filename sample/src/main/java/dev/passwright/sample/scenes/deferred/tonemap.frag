#version 450
#include "Deferred.ToneMapping.glsl"
#include "tonemap.glsl"

layout(location = 0) in vec2 uv;

void main() {
  vec4 radiance = subpassLoad(inRadiance);
  float vignette = 1.0 - 0.9 * dot(uv - 0.5, uv - 0.5);
  outScreen = vec4(mix(radiance.rgb, toneMap(vignette * radiance.rgb), radiance.a), 1);
}
