// Four filtered samples around a point, `spread` texels along each axis.
vec3 blurred(sampler2D image, vec2 uv, float spread) {
  vec2 offset = spread / textureSize(image, 0);
  vec3 sum = vec3(0);
  for (int i = 0; i < 4; i++) {
    sum += textureLod(image, uv + offset * vec2(2 * (i % 2) - 1, 2 * (i / 2) - 1), 0.0).rgb;
  }
  return sum / 4.0;
}
