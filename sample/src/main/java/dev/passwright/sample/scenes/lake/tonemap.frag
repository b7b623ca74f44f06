#version 450
#include "Lake.Tonemap.glsl"
#include "views.glsl"
#include "tonemap.glsl"

layout(location = 0) in vec2 uv;

void main() {
  vec3 light = texelFetch(texSmooth, ivec2(gl_FragCoord.xy), 0).rgb + 0.6 * texture(texTop, uv).rgb;
  light *= 1.0 - 0.7 * dot(uv - 0.5, uv - 0.5);
  // A little more contrast than the other scenes have, around the brightness of the sky.
  outScreen = vec4(toneMapping ? toneMap(1.15 * pow(light, vec3(1.1))) : light, 1);
}
