#version 450
#include "Lake.Bright.glsl"
#include "blur.glsl"

layout(location = 0) in vec2 uv;

void main() {
  vec3 light = blurred(texSmooth, uv, 1.0);
  float peak = max(light.r, max(light.g, light.b));
  // The limit keeps the sun from drowning the picture.
  outTop = vec4(light * smoothstep(0.5, 2.5, peak) / (1.0 + peak / 24.0), 1);
}
