#version 450
// Blends each pixel with where it was in the last frame. Alpha counts the frames in the blend; the
// first frame gets Hdr for its history, whose alpha is 1.
#include "Lake.Taa.glsl"
#include "views.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

const float MOST_FRAMES = 15.0;

// Blending happens below 1, or one bright sample would outshine the rest of its pixel.
vec3 squeezed(vec3 light) {
  return light / (1.0 + max(light.r, max(light.g, light.b)));
}

vec3 restored(vec3 light) {
  return light / max(1.0 - max(light.r, max(light.g, light.b)), 1e-3);
}

void main() {
  ivec2 pixel = ivec2(gl_GlobalInvocationID.xy), size = imageSize(imgSmooth);
  if (any(greaterThanEqual(pixel, size))) return;

  vec3 now, low = vec3(1), high = vec3(0);
  for (int i = 0; i < 9; i++) {
    ivec2 neighbour = clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), size - 1);
    vec3 light = squeezed(texelFetch(texHdr, neighbour, 0).rgb);
    low = min(low, light);
    high = max(high, light);
    if (i == 4) now = light;
  }

  vec2 uv = (pixel + 0.5) / size;
  vec4 clip = toPrevious * vec4(2.0 * uv - 1.0, texelFetch(texDepth, pixel, 0).r, 1);
  vec2 before = clip.w > 0.0 ? 0.5 * clip.xy / clip.w + 0.5 : vec2(-1);
  vec4 history = textureLod(texHistory, before, 0.0);
  // Filtering blurs a history that moves, so less of it is kept.
  float most = mix(MOST_FRAMES, 4.0, min(length((before - uv) * size), 1.0));
  float frames = before == clamp(before, 0.0, 1.0) ? min(history.a, most) : 0.0;

  // A colour that is nowhere near this pixel now belongs to something that has moved away.
  vec3 past = clamp(squeezed(history.rgb), low, high);
  imageStore(imgSmooth, pixel, vec4(restored(mix(past, now, 1.0 / (frames + 1.0))), frames + 1.0));
}
