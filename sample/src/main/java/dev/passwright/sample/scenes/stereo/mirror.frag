#version 450
#include "Mirror.Draw.glsl"

layout(location = 0) in vec2 uv;

void main() {
  vec2 inEye = vec2(fract(2.0 * uv.x), uv.y);
  vec3 color = texture(texColor, vec3(inEye, floor(2.0 * uv.x))).rgb;
  // The rim of a headset's lens, between a circle and a square.
  vec2 edge = pow(abs(2.0 * inEye - 1.0), vec2(8));
  outScreen = vec4(mix(color, vec3(0.006), smoothstep(0.74, 0.8, edge.x + edge.y)), 1);
}
