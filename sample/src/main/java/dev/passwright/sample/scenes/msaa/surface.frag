#version 450
#include "Msaa.Draw.glsl"
#include "fragment.glsl"

void main() {
  outSamples = vec4(toneMap(shade(propSurface(), 1.0)), 1);
}
