#version 450
#include "Threads.Draw.glsl"
#include "fragment.glsl"

void main() {
  outScreen = vec4(toneMap(shade(propSurface(), 1.0)), 1);
}
