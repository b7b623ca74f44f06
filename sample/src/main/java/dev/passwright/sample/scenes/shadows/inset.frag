#version 450
// The shadow map in a round frame: the nearer to the sun, the brighter.
#include "Overlay.Draw.glsl"

layout(location = 0) in vec2 uv;

void main() {
  float nearness = 1.0 - smoothstep(0.33, 0.68, texture(texShadowMap, uv).r);
  vec3 color = mix(vec3(0.015, 0.02, 0.05), vec3(1, 0.9, 0.75), nearness * nearness);
  float radius = distance(uv, vec2(0.5));
  float pixel = fwidth(radius);
  color = mix(color, vec3(1), smoothstep(0.485 - pixel, 0.485, radius));
  outScreen = vec4(color, 1.0 - smoothstep(0.498 - pixel, 0.498, radius));
}
