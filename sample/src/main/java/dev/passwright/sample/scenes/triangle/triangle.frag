#version 450
#include "Triangle.Draw.glsl"

layout(location = 0) in vec3 color;

void main() {
  outScreen = vec4(color, 1);
}
