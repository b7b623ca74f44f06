#version 450
#include "gbuffer.glsl"

void main() {
  outRadiance = vec4(shade(loadSurface(), 1.0), 1);
}
