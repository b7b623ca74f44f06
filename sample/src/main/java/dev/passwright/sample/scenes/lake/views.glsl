// What stays the same for a whole frame. Views.java fills it.
#ifndef VIEWS_GLSL
#define VIEWS_GLSL

const int CASCADES = 4, MIRROR = 4, EYE = 5, LAMPS = 4;

layout(set = 0, binding = 0) uniform Views {
  mat4 toClip[EYE + 1];
  mat4 fromClip;
  // From the eye's clip space to the last frame's, both without jitter.
  mat4 toPrevious;
  vec3 lamps[LAMPS];
  vec3 eye;
  float seconds;
  vec3 towardsSun;
  // The pixels that a metre takes, one metre away.
  float focalLength;
  int jitter;
  bool culling;
  bool toneMapping;
};

// Where a pixel with this depth is.
vec3 unproject(vec2 uv, float depth) {
  vec4 point = fromClip * vec4(2.0 * uv - 1.0, max(depth, 1e-4), 1);
  return point.xyz / point.w;
}

// From 0 to 1, and unlike that of the neighbours and of the last frames.
float dither(vec2 pixel) {
  return fract(dot(floor(pixel), vec2(0.75487767, 0.56984029)) + 0.618034 * jitter);
}

#endif
