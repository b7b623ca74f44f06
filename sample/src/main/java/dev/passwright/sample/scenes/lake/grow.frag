#version 450
// Blended over what its level holds, so the top ends with some of every level.
#include "Lake.Grow.glsl"
#include "blur.glsl"

layout(location = 0) in vec2 uv;

void main() {
  outLevel = vec4(blurred(texSmaller, uv, 0.75), 0.7);
}
