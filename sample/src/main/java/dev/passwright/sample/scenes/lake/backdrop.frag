#version 450
// Water and sky, wherever no mesh is in front. Both reach to the horizon, so they need no mesh.
#include "Lake.Draw.glsl"
#include "air.glsl"

layout(location = 0) in vec2 uv;

// The slope of a few waves that cross. Those that would be finer than a pixel fade.
vec2 ripples(vec2 at, float pixel) {
  vec2 slope = vec2(0);
  at += 1.5 * noise(0.3 * at);
  for (int i = 0; i < 7; i++) {
    float frequency = 0.9 * pow(1.55, i), angle = 0.9 * sin(2.4 * i);
    vec2 along = vec2(sin(angle), cos(angle));
    float phase = frequency * dot(along, at) + 0.5 * sqrt(frequency) * seconds + i * i;
    slope += along * cos(phase) / (1.0 + 0.3 * pixel * frequency);
  }
  return 0.0075 * (0.35 + noise(vec2(0.03, 0.11) * at)) * slope;
}

void main() {
  vec3 direction = normalize(unproject(uv, 0.01) - eye);
  bool water = direction.y < -1e-4;
  float reach = water ? -eye.y / direction.y : 1.0;
  vec3 position = eye + reach * direction;
  vec2 slope = water ? ripples(position.xz, reach * reach / (eye.y * focalLength)) : vec2(0);
  vec3 normal = normalize(vec3(slope.x, 1, slope.y));
  vec3 light = sky(water ? reflect(direction, normal) : direction);
  gl_FragDepth = 0.0;

  if (water) {
    // The mirror is clear where it shows the sky, and all over if its step was skipped.
    vec2 ahead = normalize(direction.xz);
    vec2 bend = vec2(0.25 * (slope.x * ahead.y - slope.y * ahead.x), 1.6 * dot(slope, ahead));
    vec4 mirrored = textureLod(texMirror, uv + bend * min(-14.0 * direction.y, 1.0), 0.0);
    light = light * (1.0 - mirrored.a) + mirrored.rgb;
    float fresnel = 0.12 + 0.8 * pow(1.0 - clamp(dot(normal, -direction), 0.0, 1.0), 4.0);
    light = mix(vec3(0.004, 0.016, 0.028), light, fresnel);
    vec4 clip = toClip[EYE] * vec4(position, 1);
    gl_FragDepth = clamp(clip.z / clip.w, 0.0, 1.0);
  }
  outHdr = vec4(light, 1);
}
