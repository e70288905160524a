// Each segment is widened on the screen, in units of half the picture's height.
export const VERTEX = /* glsl */ `
#include <common>
#include <fog_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
attribute vec3 corner, beforePoint, startPoint, endPoint, afterPoint, startData, endData;
uniform float lineWidth, aspect, pictureHeight;
uniform bool isInUnits;
uniform int cap;
varying vec3 vPlace;
const int ROUND = 1, SQUARE = 2;

vec4 viewed(vec3 point) { return modelViewMatrix * vec4(point, 1.); }

float clearance(vec4 point) {
  vec4 clip = projectionMatrix * point;
  #ifdef USE_REVERSED_DEPTH_BUFFER
    return clip.w - clip.z;
  #else
    return clip.w + clip.z;
  #endif
}

// The share of the way to the other point that lies behind the near plane.
float hiddenShare(vec4 point, vec4 other) {
  float own = clearance(point);
  return own < 0. ? own / (own - clearance(other)) : 0.;
}

vec2 onScreen(vec4 point, vec2 stretch) {
  vec4 clip = projectionMatrix * point;
  return clip.xy / clip.w * stretch;
}

float radiusAt(vec4 point, float share) {
  float depth = (projectionMatrix * point).w;
  return lineWidth * share * (isInUnits ? abs(projectionMatrix[1][1]) / (2. * depth) : 1. / pictureHeight);
}

void main() {
  bool isEnd = corner.x > .5;
  vec3 own = isEnd ? endPoint : startPoint, beyond = isEnd ? afterPoint : beforePoint;
  vec3 ownData = isEnd ? endData : startData, otherData = isEnd ? startData : endData;
  vec4 near = viewed(own), far = viewed(isEnd ? startPoint : endPoint), next = viewed(beyond);
  if (max(clearance(near), clearance(far)) < 0.) {
    gl_Position = vec4(2., 2., 2., 1.);
    return;
  }
  float cut = hiddenShare(near, far), farCut = hiddenShare(far, near);
  vec4 mvPosition = mix(near, far, cut), opposite = mix(far, near, farCut);
  vec3 data = mix(ownData, otherData, cut), oppositeData = mix(otherData, ownData, farCut);

  vec2 stretch = vec2(isInUnits ? abs(projectionMatrix[1][1] / projectionMatrix[0][0]) : aspect, 1.);
  vec2 middle = onScreen(mvPosition, stretch), run = middle - onScreen(opposite, stretch);
  float span = length(run), radius = radiusAt(mvPosition, data.x), sense = isEnd ? 1. : -1.;
  vec2 outward = span > 1e-7 ? run / span : vec2(sense, 0.);
  vec2 rim = corner.y * sense * vec2(-outward.y, outward.x);

  // The arc goes from the rim towards the outward direction, between these angles.
  vec2 arc = vec2(0.);
  float reach = 0.;
  bool isJoin = beyond != own;
  if (cut == 0. && corner.y != 0.) {
    vec2 onward = onScreen(mix(next, near, hiddenShare(next, near)), stretch) - middle;
    float nextSpan = length(onward);
    if (isJoin && min(span, nextSpan) > 1e-7) {
      float turn = atan(dot(onward, rim), dot(onward, outward));
      float overlap = radius * tan(min(abs(turn), 3.1) / 2.);
      // Outside a corner each segment fills half the wedge. Inside, they meet if they are long enough.
      if (turn < 0. || abs(turn) > 3.1) arc.y = abs(turn) / 2.;
      else if (overlap <= min(span, nextSpan) / 2.) reach = -overlap;
    } else if (isJoin || cap == ROUND) {
      // The wider end of a line that points at the camera shows more than half its circle.
      float flare = (radius - radiusAt(opposite, oppositeData.x)) / max(span, 1e-7);
      arc = vec2(-asin(clamp(flare, 0., 1.)), PI_HALF);
    } else if (cap == SQUARE) {
      if (corner.z == 1.) arc.y = PI_HALF;
      else if (corner.z > 0.) reach = radius;
    }
  }
  float angle = mix(arc.x, arc.y, corner.z);
  vec2 offset = abs(corner.y) * radius * (rim * cos(angle) + outward * sin(angle)) + outward * reach;

  gl_Position = projectionMatrix * mvPosition;
  gl_Position.xy += offset / stretch * gl_Position.w;
  vPlace = vec3(mix(data.yz, oppositeData.yz, reach < 0. ? -reach / span : 0.), .5 + .5 * corner.y);
  #include <logdepthbuf_vertex>
  #include <clipping_planes_vertex>
  #include <fog_vertex>
}`;

// `vPlace` is the length so far, its share of the whole, and the way across.
export const FRAGMENT = /* glsl */ `
#include <common>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
uniform vec3 startColor, endColor;
uniform sampler2D map, alphaMap;
uniform bool hasMap, hasAlphaMap, isSolid;
uniform vec2 repeat;
uniform float alpha, leastAlpha, visibility, dashArray, dashOffset, dashRatio, dashSize, gapSize;
varying vec3 vPlace;

void main() {
  float p = clamp(vPlace.y, 0., .999999);
  vec4 diffuseColor = vec4(mix(startColor, endColor, p), alpha);
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>
  vec2 place = vec2(p, clamp(vPlace.z, 0., 1.)) * repeat;
  if (hasMap) diffuseColor *= texture2D(map, place);
  if (hasAlphaMap) {
    vec4 mask = texture2D(alphaMap, place);
    diffuseColor.a *= mask.g * mask.a;
  }
  bool isGap = dashSize > 0.
    ? mod(max(vPlace.x, 0.) + dashOffset, dashSize + gapSize) > dashSize
    : dashArray > 0. && mod(p + dashOffset, dashArray) < dashArray * dashRatio;
  if (isGap || p >= visibility || diffuseColor.a < leastAlpha) discard;
  gl_FragColor = vec4(diffuseColor.rgb, isSolid ? 1. : diffuseColor.a);
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  #include <fog_fragment>
  #include <premultiplied_alpha_fragment>
}`;
