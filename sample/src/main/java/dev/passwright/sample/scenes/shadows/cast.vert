#version 450
#define VIEW 1
#include "vertex.glsl"

void main() {
  placeVertex();
}
