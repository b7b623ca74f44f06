// Include a step's own declarations first.
#include "views.glsl"

// The share of the sun that reaches a point, by the finest cascade that covers it. The point is
// first moved by `nudge`, whose unit is that cascade's texel.
float sunlight(vec3 position, vec3 nudge) {
  int cascade = CASCADES - 1;
  for (int i = CASCADES - 2; i >= 0; i--) {
    vec2 at = abs((toClip[i] * vec4(position, 1)).xy);
    if (max(at.x, at.y) < 0.96) cascade = i;
  }
  mat4 toMap = toClip[cascade];
  float texel = 2.0 / (length(transpose(toMap)[0].xyz) * textureSize(texSunlight, 0).x);
  vec3 at = (toMap * vec4(position + texel * nudge, 1)).xyz;
  float lit = texture(texSunlight, vec4(0.5 * at.xy + 0.5, cascade, min(at.z, 1.0)));
  return max(abs(at.x), abs(at.y)) < 1.0 ? lit : 1.0;
}
