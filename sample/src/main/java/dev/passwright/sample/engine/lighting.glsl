// Sky, sun and lamps on a surface, in linear light.
#include "occlusion.glsl"

struct Surface {
  vec3 position;
  vec3 normal;
  vec3 color;
  float roughness;
  float metal;
  float glow;
};

vec3 sky(vec3 direction) {
  float glare = pow(max(dot(direction, towardsSun), 0.0), 6.0);
  return mix(horizon, zenith, 1.0 - exp(-4.0 * max(direction.y, 0.0))) + 0.14 * glare * sunColor;
}

// What a shiny surface shows in a direction: sky, ground, a photographer's lamp, and props.
vec3 surroundings(vec3 from, vec3 direction, float roughness) {
  float blur = 0.03 + roughness * roughness;
  float above = smoothstep(-blur, blur, direction.y + 0.05);
  float lamp = smoothstep(0.88 - blur, 0.88 + blur, dot(direction, vec3(0.45, 0.75, 0.48)));
  vec3 seen = sky(direction) * mix(0.3, 1.0, above) + 0.9 * lamp * sunColor;
  vec3 ambient = 0.25 * (zenith + horizon) + 0.06 * sunColor;
  for (int i = 0; i < occluderCount; i++) {
    seen = mix(seen, occluders[i].color * ambient, blocked(occluders[i], from, direction, 1e3, blur));
  }
  return seen;
}

// Schlick's approximation.
vec3 reflectance(Surface s, float cosine) {
  vec3 head = mix(vec3(0.04), s.color, s.metal);
  return head + (max(vec3(1.0 - s.roughness), head) - head) * pow(clamp(1.0 - cosine, 0.0, 1.0), 5.0);
}

// The share of a light that goes on to the eye: Lambert's diffuse term and a GGX highlight.
vec3 response(Surface s, vec3 toEye, vec3 toLight) {
  vec3 between = normalize(toEye + toLight);
  float aligned = max(dot(s.normal, between), 0.0);
  float cosine = max(dot(toLight, between), 0.3);
  float width = pow(s.roughness, 4.0);
  float falloff = 1.0 + aligned * aligned * (width - 1.0);
  vec3 highlight = reflectance(s, cosine) * width / (4.0 * falloff * falloff * cosine);
  return (s.color * (1.0 - s.metal) + highlight) * max(dot(s.normal, toLight), 0.0);
}

// The lamps' light that the air scatters along a ray: the integral of 1 / distance squared.
vec3 halos(vec3 from, vec3 direction, float reach) {
  vec3 sum = vec3(0);
  for (int i = 0; i < lightCount; i++) {
    vec3 offset = lights[i].position - from;
    float along = dot(offset, direction);
    float miss = length(offset - along * direction) + 0.01;
    float scattered = (atan((reach - along) / miss) + atan(along / miss)) / miss;
    sum += lights[i].color * scattered / (1.0 + 2.0 * miss);
  }
  return 0.006 * sum;
}

vec3 lampLight(Surface s, vec3 toEye) {
  vec3 sum = vec3(0);
  for (int i = 0; i < lightCount; i++) {
    vec3 offset = lights[i].position - s.position;
    float reach = length(offset);
    vec3 arriving = lights[i].color * response(s, toEye, offset / reach) / (0.3 + reach * reach);
    // Shadows are the costly part, so light too faint to see goes without them.
    float faint = 1.0 - smoothstep(0.002, 0.006, arriving.r + arriving.g + arriving.b);
    if (faint < 1.0) arriving *= max(faint, visibility(s.position, offset / reach, reach, 0.3 / reach));
    sum += arriving;
  }
  return sum;
}

// What the eye sees of a surface. `sunlight` is the share that a shadow map lets through.
vec3 shade(Surface s, float sunlight) {
  vec3 eye = views[VIEW].position;
  vec3 toEye = normalize(eye - s.position);
  float haze = smoothstep(7.0, 38.0, length(s.position));
  haze *= 2.0 - haze;
  vec3 light = vec3(0);
  if (haze < 1.0) {
    float open = openness(s.position, s.normal);
    vec3 ambient = mix(0.35 * horizon + 0.05 * sunColor, mix(horizon, zenith, 0.7), 0.5 + 0.5 * s.normal.y);
    vec3 mirrored = surroundings(s.position, reflect(-toEye, s.normal), s.roughness);
    sunlight *= visibility(s.position, towardsSun, 1e3, 0.16);
    light = s.color * (1.0 - s.metal) * ambient * open
        + reflectance(s, dot(s.normal, toEye)) * mirrored * sqrt(open)
        + sunColor * sunlight * response(s, toEye, towardsSun) * 0.5
        + lampLight(s, toEye)
        + 12.0 * s.glow * (s.color + 0.1);
  }
  return mix(light, sky(-toEye), haze) + halos(eye, -toEye, distance(eye, s.position));
}
