#version 450
#include "views.glsl"
#include "instance.glsl"

layout(push_constant) uniform Which { int view; };

layout(location = 0) in vec3 point;
layout(location = 1) in vec4 meshPaint;
layout(location = 2) in vec4 place;
layout(location = 3) in vec4 tintAndAngle;

void main() {
  gl_Position = toClip[view] * vec4(placed(point, place, tintAndAngle.w), 1);
}
