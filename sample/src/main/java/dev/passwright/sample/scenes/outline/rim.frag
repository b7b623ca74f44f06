#version 450
#include "Outline.Rim.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

void main() {
  outScreen = vec4(0, 1, 1, 1);
}
