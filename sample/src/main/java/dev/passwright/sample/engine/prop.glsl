// The prop that is being drawn. Painter.java fills it.
layout(push_constant) uniform Prop {
  mat4 placement;
  vec3 color;
  float roughness;
  float metal;
  float glow;
  float tile;
  uint index;
} prop;
