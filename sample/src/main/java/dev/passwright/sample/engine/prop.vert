#version 450
#include "vertex.glsl"

void main() {
  placeVertex();
}
