#version 450
#include "Deferred.Glass.glsl"
#include "fragment.glsl"

void main() {
  vec3 tint = prop.color;
  Surface film = Surface(position, normalize(normal), vec3(0), 0.18, 0.0, 0.0);
  vec3 toEye = normalize(views[VIEW].position - position);
  float rim = pow(clamp(1.0 - dot(film.normal, toEye), 0.0, 1.0), 2.5);
  vec3 highlights = lampLight(film, toEye);
  // The far wall mirrors the lamps too.
  film.normal = reflect(-film.normal, toEye);
  highlights += 0.5 * tint * lampLight(film, toEye);
  // The colour is premultiplied, so highlights add to what is behind.
  outRadiance = vec4(highlights + tint * (0.025 + 0.7 * rim), 0.12 + 0.6 * rim);
}
