// The sky, and the haze between the eye and what it sees, in linear light.
#include "views.glsl"

const vec3 SUNLIGHT = vec3(5.2, 2.5, 0.95);

float hash(ivec2 cell) {
  uint bits = uint(cell.x) * 0x9E3779B1u ^ uint(cell.y) * 0x85EBCA77u;
  return float((bits ^ bits >> 15) * 0x2C1B3C6Du >> 8) / 16777216.0;
}

float noise(vec2 at) {
  ivec2 cell = ivec2(floor(at));
  vec2 share = smoothstep(0.0, 1.0, fract(at));
  return mix(mix(hash(cell), hash(cell + ivec2(1, 0)), share.x),
      mix(hash(cell + ivec2(0, 1)), hash(cell + 1), share.x), share.y);
}

// From 1 at the sun down to 0, the faster the more `tight` it is.
float nearSun(vec3 direction, float tight) {
  return 1.0 / (1.0 + tight * max(1.0 - dot(direction, towardsSun), 0.0));
}

vec3 clearSky(vec3 direction) {
  float up = max(direction.y, 0.0), warm = nearSun(direction, 7.0);
  vec3 low = mix(vec3(0.42, 0.2, 0.27), vec3(1.5, 0.5, 0.12), warm);
  vec3 middle = mix(vec3(0.1, 0.12, 0.3), vec3(0.5, 0.24, 0.26), warm);
  vec3 sky = mix(vec3(0.008, 0.035, 0.14), middle, exp(-17.0 * up * up));
  return mix(sky, low, exp(-9.0 * up)) + 0.2 * SUNLIGHT * nearSun(direction, 900.0);
}

float cloudiness(vec2 at) {
  float sum = 0.0;
  for (int octave = 0; octave < 5; octave++) {
    sum += noise(at) / float(2 << octave);
    at = mat2(1.7, 1.2, -1.2, 1.7) * at + 3.0;
  }
  return sum;
}

vec3 sky(vec3 direction) {
  vec3 light = clearSky(direction);
  light += 14.0 * SUNLIGHT * smoothstep(0.99984, 0.99989, dot(direction, towardsSun));

  vec2 at = vec2(0.8, 1.5) * direction.xz / (max(direction.y, 0.0) + 0.1) + vec2(0.01 * seconds, 4);
  float thickness = cloudiness(at);
  // A cloud is bright where there is less of it towards the sun.
  float lit = clamp(0.4 + 5.0 * (thickness - cloudiness(at + 0.16 * towardsSun.xz)), 0.0, 1.0);
  vec3 bright = mix(vec3(0.6, 0.17, 0.2), vec3(2.6, 0.95, 0.3), nearSun(direction, 22.0));
  vec3 cloud = mix(0.5 * clearSky(direction) + vec3(0.03, 0.015, 0.04), bright, lit * lit);
  return mix(light, cloud, 0.9 * smoothstep(0.48, 0.7, thickness) * smoothstep(0.06, 0.2, direction.y));
}

// Thin air at every height, and mist that lies on the water.
vec3 hazed(vec3 light, vec3 position) {
  float reach = distance(eye, position);
  vec3 direction = (position - eye) / reach;
  float mist = 1.0 / (1.0 + 0.09 * max(position.y + eye.y, 0.0));
  float clear = exp(-max(reach - 30.0, 0.0) * (0.0004 + 0.0017 * mist));
  vec3 air = mix(vec3(0.085, 0.1, 0.23), vec3(1.25, 0.45, 0.15), nearSun(direction, 45.0));
  return mix(air * (0.8 + 0.7 * mist), light, clear);
}
