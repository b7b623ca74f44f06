#version 450
#extension GL_EXT_multiview : require
#define VIEW gl_ViewIndex
#include "Eyes.Draw.glsl"
#include "fragment.glsl"

void main() {
  outColor = vec4(toneMap(shade(propSurface(), 1.0)), 1);
}
