#version 450
#include "Lake.Reflect.glsl"
#include "surface.glsl"

void main() {
  outMirror = shade(eye * vec3(1, -1, 1));
}
