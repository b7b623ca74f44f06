#version 450
// One workgroup lists what one view sees of one batch, and writes the draw for it. The list keeps
// the order of the instances, so that surfaces at the same depth never flicker.
#include "views.glsl"
#include "instance.glsl"

const uint THREADS = 64;
layout(local_size_x = THREADS) in;

struct Batch {
  vec3 centre;
  float radius, reach, leastPixels, mostPixels, drift;
  uint indexCount, firstIndex, firstVertex, firstInstance, instanceCount, firstVisible;
};
struct Instance { vec4 place; vec3 tint; float angle; };
struct Draw { uint indexCount, instanceCount, firstIndex, firstVertex, firstInstance; };

layout(set = 0, binding = 1) readonly buffer Batches { Batch batches[]; };
layout(set = 0, binding = 2) readonly buffer Instances { Instance instances[]; };
layout(set = 0, binding = 3) writeonly buffer Draws { Draw draws[]; };
layout(set = 0, binding = 4) writeonly buffer Visible { Instance visible[]; };

shared uint counts[THREADS];

Instance drifted(Batch batch, uint index) {
  Instance instance = instances[batch.firstInstance + index];
  instance.place.xyz += batch.drift * sin(vec3(0.21, 0.33, 0.17) * seconds + index);
  return instance;
}

bool isSeen(Batch batch, Instance instance, mat4 rows) {
  vec4 centre = vec4(placed(batch.centre, instance.place, instance.angle), 1);
  // Every view takes the mesh that the eye does, so that shadows fit what casts them.
  float pixels = focalLength * batch.radius * instance.place.w / max(distance(eye, centre.xyz), 1.0);
  bool seen = pixels >= batch.leastPixels && pixels < batch.mostPixels;
  for (int side = 0; side < 4; side++) {
    vec4 plane = rows[3] + (side < 2 ? 1.0 : -1.0) * rows[side % 2];
    bool outside = dot(plane, centre) < -batch.reach * instance.place.w * length(plane.xyz);
    seen = seen && !(culling && outside);
  }
  return seen;
}

void main() {
  uint view = gl_WorkGroupID.y, thread = gl_LocalInvocationIndex;
  Batch batch = batches[gl_WorkGroupID.x];
  mat4 rows = transpose(toClip[view]);
  uint first = batch.instanceCount * thread / THREADS;
  uint end = batch.instanceCount * (thread + 1) / THREADS;

  uint count = 0;
  for (uint i = first; i < end; i++) count += uint(isSeen(batch, drifted(batch, i), rows));
  counts[thread] = count;
  barrier();

  uint listed = 0;
  for (uint i = 0; i < thread; i++) listed += counts[i];
  uint list = batch.firstVisible + view * batch.instanceCount, full = listed + count;
  for (uint i = first; i < end && listed < full; i++) {
    Instance instance = drifted(batch, i);
    if (isSeen(batch, instance, rows)) visible[list + listed++] = instance;
  }
  if (thread == THREADS - 1) {
    draws[view * gl_NumWorkGroups.x + gl_WorkGroupID.x] =
        Draw(batch.indexCount, listed, batch.firstIndex, batch.firstVertex, 0);
  }
}
