#version 450

const vec2 CORNERS[3] = {vec2(0, -0.75), vec2(-0.5, 0.75), vec2(0.5, 0.75)};
const vec3 COLORS[3] = {vec3(1, 0.02, 0.1), vec3(0, 0.2, 1), vec3(1, 0.7, 0)};

layout(location = 0) out vec3 color;

void main() {
  color = COLORS[gl_VertexIndex];
  gl_Position = vec4(CORNERS[gl_VertexIndex], 0, 1);
}
