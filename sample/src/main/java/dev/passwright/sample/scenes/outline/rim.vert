#version 450
// The prop, swollen by a width that stays the same on the screen.
#include "vertex.glsl"

void main() {
  placeVertex();
  gl_Position += views[VIEW].toClip * vec4(0.0036 * gl_Position.w * normal, 0);
}
