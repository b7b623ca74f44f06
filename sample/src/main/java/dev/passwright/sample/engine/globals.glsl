// What stays the same for a whole frame. Globals.java fills it.
#ifndef GLOBALS_GLSL
#define GLOBALS_GLSL

// Which viewpoint a shader looks from. Define it before any #include to take the other.
#ifndef VIEW
#define VIEW 0
#endif

struct Viewpoint { mat4 toClip; mat4 fromClip; vec3 position; };
struct Light { vec3 position; vec3 color; };
// An upright capsule that stands in for a prop.
struct Occluder { vec3 bottom; float radius; vec3 color; float height; };

layout(set = 0, binding = 0) uniform Globals {
  Viewpoint views[2];
  vec3 zenith;
  vec3 horizon;
  vec3 sunColor;
  vec3 towardsSun;
  layout(offset = 352) int lightCount;
  int occluderCount;
  Light lights[8];
  Occluder occluders[32];
};

#endif
