#version 450
#include "Outline.Draw.glsl"
#include "fragment.glsl"

void main() {
  outScreen = vec4(toneMap(shade(propSurface(), 1.0)), 1);
  outId = uvec4(prop.index + 1);
}
