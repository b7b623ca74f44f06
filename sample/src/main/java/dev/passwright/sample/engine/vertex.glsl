// For the vertex shaders of props.
#include "globals.glsl"
#include "prop.glsl"

layout(location = 0) in vec3 localPosition;
layout(location = 1) in vec3 localNormal;
layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;

void placeVertex() {
  position = (prop.placement * vec4(localPosition, 1)).xyz;
  // Props are scaled evenly, so normals need no matrix of their own.
  normal = normalize(mat3(prop.placement) * localNormal);
  gl_Position = views[VIEW].toClip * vec4(position, 1);
}
