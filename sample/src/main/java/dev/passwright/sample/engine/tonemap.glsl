// Brings any brightness into 0 to 1, with an S curve. The screen's format does the sRGB encoding.
vec3 toneMap(vec3 light) {
  // Some of each channel spills into the others, so that very bright colours turn white.
  light = mix(light, vec3(dot(light, vec3(1.0 / 3.0))), 0.04);
  vec3 steeper = pow(light, vec3(1.3));
  return steeper / (steeper + 0.42);
}
