// Takes a point of a mesh into the world. `place` is a position and a scale.
vec3 placed(vec3 point, vec4 place, float angle) {
  float c = cos(angle), s = sin(angle);
  return place.xyz + place.w * vec3(c * point.x + s * point.z, point.y, c * point.z - s * point.x);
}
