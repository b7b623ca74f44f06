#version 450
#include "Deferred.Geometry.glsl"
#include "fragment.glsl"

void main() {
  Surface surface = propSurface();
  outAlbedo = vec4(surface.color, surface.roughness);
  // No metal glows, so the two share a channel.
  outNormal = vec4(surface.normal, surface.metal - surface.glow);
}
