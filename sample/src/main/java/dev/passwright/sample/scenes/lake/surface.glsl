// Lights a mesh. Include a step's own declarations first.
#include "air.glsl"
#include "sunlight.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 paint;

vec4 shade(vec3 seenFrom) {
  vec3 toEye = normalize(seenFrom - position);
  vec3 normal = cross(dFdx(position), dFdy(position));
  normal = faceforward(normal, -toEye, normal) * inversesqrt(max(dot(normal, normal), 1e-30));
  float facing = dot(normal, towardsSun), thin = max(-paint.a, 0.0);

  // One sample from a ring, which the history turns into a soft edge.
  float angle = 6.2832 * dither(gl_FragCoord.xy);
  vec3 ring = vec3(cos(angle) * towardsSun.z, sin(angle), -cos(angle) * towardsSun.x);
  float sun = sunlight(position, 1.5 * sign(facing) * normal + 0.8 * ring + towardsSun);

  vec3 light = SUNLIGHT * sun * (max(facing, 0.0) + thin * (0.1 + 0.6 * nearSun(-toEye, 4.0)) * abs(facing));
  light += mix(vec3(0.14, 0.1, 0.12), vec3(0.24, 0.3, 0.55), 0.5 + 0.5 * normal.y);
  light += vec3(0.5, 0.22, 0.12) * pow(0.5 + 0.5 * facing, 2.0) + thin * vec3(0.2, 0.12, 0.1);
  for (int i = 0; i < LAMPS; i++) {
    vec3 offset = lamps[i] - position;
    float square = dot(offset, offset);
    float cosine = max(dot(normal, offset) * inversesqrt(square), 0.5 * thin);
    light += vec3(16, 6.5, 1.8) * cosine / (1.0 + square);
  }
  float sheen = pow(max(dot(normal, normalize(toEye + towardsSun)), 0.0), 24.0) * (1.0 - thin);
  vec3 seen = paint.rgb * (light + max(paint.a, 0.0)) + 0.08 * SUNLIGHT * sun * sheen * step(0.0, facing);
  return vec4(hazed(seen, position), 1);
}
