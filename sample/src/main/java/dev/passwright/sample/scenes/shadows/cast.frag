#version 450
#include "Sun.Cast.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

// Only depth is written.
void main() {}
