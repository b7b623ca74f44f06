#version 450
#include "Lake.Shrink.glsl"
#include "blur.glsl"

layout(location = 0) in vec2 uv;

void main() {
  outLevel = vec4(blurred(texLarger, uv, 1.0), 1);
}
