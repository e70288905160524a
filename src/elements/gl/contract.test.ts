import { describeContract } from '../../testing/contract/index.js';
import { ASSETS, box, sceneOf } from './testing/scenes.js';

const RED = '<mesh-basic-material color="red" />';
const CUBE = '<box-geometry args="2 2 2" />';
const POINTS = '<buffer-geometry points="-1 -1 0, 1 -1 0, 1 1 0, -1 1 0" />';
const LIT = `<mesh>${CUBE}<mesh-lambert-material /></mesh>`;
const SHADERS = `vertex-shader="attribute vec3 position; void main() { gl_Position = vec4(position / 2., 1.); }"
  fragment-shader="void main() { gl_FragColor = vec4(1., 0., 0., 1.); }"`;

const PASSES = {
  'antialias-pass': '<antialias-pass />',
  'bloom-pass': '<bloom-pass threshold="0" />',
  'glitch-pass': '<glitch-pass interval="0" rate="0" />',
  'outline-pass': '<outline-pass selection="a" />',
  'shader-pass': '<shader-pass fragment-shader="void main() { gl_FragColor = vec4(1.); }" />',
};

const EXAMPLES: [RegExp, (tag: string) => string][] = [
  [/^(scene|mesh)$/, () => box('red')],
  [/^(group|object3d|hud|portal)$/, (tag) => `<${tag} position="1 0 0">${box('red')}</${tag}>`],
  [/^repeat$/, () => `<repeat count="2">${box('red', 'position="index, 0, 0"')}</repeat>`],
  [/^text$/, () => '<text font-size="4">Hi</text>'],
  [/^mesh-line$/, () => '<mesh-line points="-2 0 0, 2 1 0" />'],
  [/^program$/, (tag) => `<${tag} ${SHADERS}><mesh><plane-geometry /></mesh></${tag}>`],
  [/^camera$/, () => `<camera view="1 0 0 0, 0 1 0 0, 0 0 1 0, 1 0 -4 1">${box('red')}</camera>`],
  [/^instanced-buffer/, (tag) => `<mesh><${tag}>${CUBE}</${tag}>${RED}</mesh>`],
  [
    /^buffer-attribute$/,
    (tag) =>
      `<mesh><buffer-geometry><${tag} array="0 0 0, 2 0 0, 0 2 0" /></buffer-geometry>${RED}</mesh>`,
  ],
  [
    /^data-texture$/,
    (tag) =>
      `<mesh>${CUBE}<mesh-basic-material><${tag} array="1 0 0" /></mesh-basic-material></mesh>`,
  ],
  [
    /^render-target$/,
    (tag) =>
      `<mesh>${CUBE}<mesh-basic-material><${tag}>${box('red')}</${tag}></mesh-basic-material></mesh>`,
  ],
  [
    /^cube-camera$/,
    () =>
      `<cube-camera name="c" resolution="16" layers="1" />${box('red', 'layers="1" position-z="3"', 4)}
      <mesh>${CUBE}<mesh-basic-material env-map="c" /></mesh>`,
  ],
  [/^reflector$/, () => `<reflector scale="4" />${box('red', 'position="1.5 0 2"', 1)}`],
  [/^(physics|body)$/, () => `<physics paused><body type="fixed">${box('red')}</body></physics>`],
  [
    /^(effects|.*-pass)$/,
    (tag) =>
      `${box('red', 'name="a" rotation-z="1"')}<effects samples="0">${PASSES[tag] ?? PASSES['outline-pass']}</effects>`,
  ],
  [/^instanced-mesh$/, (tag) => `<${tag} count="1">${CUBE}${RED}</${tag}>`],
  [/^points/, () => `<points>${POINTS}<points-material color="red" /></points>`],
  [/^sprite/, () => '<sprite><sprite-material color="red" /></sprite>'],
  [/^line.*material$/, (tag) => `<line>${POINTS}<${tag} color="red" /></line>`],
  [/^line/, (tag) => `<${tag}>${POINTS}<line-basic-material color="red" /></${tag}>`],
  [/^(edges|wireframe)/, (tag) => `<line-segments><${tag}>${CUBE}</${tag}></line-segments>`],
  [/^buffer-geometry$/, () => `<mesh>${POINTS}${RED}</mesh>`],
  [/^(shape|extrude)/, (tag) => `<mesh><${tag} shape="star" />${RED}</mesh>`],
  [
    /^polyhedron/,
    (tag) => `<mesh><${tag} vertices="[1,0,0,0,1,0,0,0,1]" indices="[0,1,2]" />${RED}</mesh>`,
  ],
  [/geometry$/, (tag) => `<mesh><${tag} />${RED}</mesh>`],
  [/^raw-shader/, (tag) => `<mesh><plane-geometry /><${tag} ${SHADERS} /></mesh>`],
  [/^mesh-distance/, (tag) => `<mesh>${CUBE}<${tag} attach="custom-distance-material" /></mesh>`],
  [/^mesh-basic/, () => box('red')],
  [/material$/, (tag) => `<mesh>${CUBE}<${tag} /></mesh>`],
  [
    /light-helper$/,
    (tag) =>
      `<${tag.slice(0, -7)} position="0 1 1"><${tag} size="1" /></${tag.slice(0, -7)}>`.replace(
        /(spot-light-helper) size="1"/,
        '$1',
      ),
  ],
  [/^camera-helper$/, (tag) => `<perspective-camera far="2"><${tag} /></perspective-camera>`],
  [/^(box|skeleton)-helper$/, (tag) => `<mesh>${CUBE}<${tag} /></mesh>`],
  [/helper$/, (tag) => `<${tag} rotation="1 1 0" />`],
  [/^(rect-area|light-probe)/, (tag) => `<${tag} />${box('red')}`],
  [/light$/, (tag) => `<${tag} position="0 1 3" intensity="2" />${LIT}`],
  [/camera$/, (tag) => `<${tag} make-default position="0 0 3" zoom="4" />${box('red', '', 0.5)}`],
  [/^fog$/, () => `<fog color="blue" near="1" far="8" />${box('red')}`],
  [/^fog-exp2$/, () => `<fog-exp2 color="blue" density="0.2" />${box('red')}`],
  [
    /^texture$/,
    () =>
      `<mesh>${CUBE}<mesh-basic-material><texture src="${ASSETS}/tiles.png" /></mesh-basic-material></mesh>`,
  ],
  [/^environment$/, () => `<environment src="${ASSETS}/dusk.hdr" background />`],
  [/^model$/, () => `<model src="${ASSETS}/sprout.glb" />`],
  [/^(html|primitive|orbit-controls)$/, (tag) => `<${tag} />${box('red')}`],
];

const UNSEEN =
  /^gl-(html|primitive|orbit-controls|skeleton-helper|mesh-distance-material|rect-area-light|light-probe)$/;

describeContract('gl', {
  exampleOf(tagName) {
    const tag = tagName.slice('gl-'.length);
    return sceneOf(EXAMPLES.find(([tags]) => tags.test(tag))[1](tag));
  },
  isDrawn: (tag) => !UNSEEN.test(tag),
  // Its example has no object.
  isNamed: (tag) => tag !== 'gl-primitive',
  actsUnseen: (tag) => /-(cube|orthographic|perspective)-camera$|shadow-material$/.test(tag),
});
