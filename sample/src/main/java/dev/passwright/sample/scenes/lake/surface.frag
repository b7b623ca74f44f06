#version 450
#include "Lake.Draw.glsl"
#include "surface.glsl"

void main() {
  outHdr = shade(eye);
}
