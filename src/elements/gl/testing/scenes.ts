import * as THREE from 'three';
import { expect, mount, Picture } from '../../../testing/index.js';
import '../index.js';

export const SIZE = 64;
export const ASSETS = '/demo/assets/3d';

/** Markup in which `<x />` stands for `<gl-x></gl-x>`, and `<x>` for `<gl-x>`. */
export const gl = (markup: string) =>
  markup
    .replace(/<(\/?)(?!gl-|shapley-|(?:div|p|b|button|span)\b)([a-z])/g, '<$1gl-$2')
    .replace(/<([\w-]+)((?:"[^"]*"|[^">])*?)\s*\/>/g, '<$1$2></$1>');

export const sceneOf = (inner = '', attributes = '') =>
  gl(`<gl-scene style="width: ${SIZE}px; height: ${SIZE}px" ${attributes}>${inner}</gl-scene>`);

export const mountScene = (inner?: string, attributes?: string) =>
  mount(sceneOf(inner, attributes));

/** An unlit box, which under `flat` has exactly its colour. */
export const box = (color: string, attributes = '', size = 2) =>
  `<mesh ${attributes}><box-geometry args="${size} ${size} ${size}" /><mesh-basic-material color="${color}" /></mesh>`;

export async function pictureOf(scene, background?: string) {
  await scene.updateComplete;
  return Picture.of(await scene.toBlob({ scale: 1 }), background);
}

export const middleOf = async (scene) => (await pictureOf(scene, 'white')).hex(SIZE / 2, SIZE / 2);

export async function drawCallsOf(scene) {
  await pictureOf(scene);
  scene.advance(scene.state.time);
  return scene.state.gl.info.render.calls;
}

let renderer;

/** The same defaults as `<gl-scene>`, written in plain three.js. `build` fills the scene. */
export async function plainPicture(build) {
  renderer ??= new THREE.WebGLRenderer({ antialias: true, alpha: true });
  renderer.setSize(SIZE, SIZE);
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  renderer.shadowMap.enabled = false;
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(75, 1, 0.1, 1000);
  camera.position.z = 5;
  const chosen = await build({ scene, camera, renderer });
  renderer.render(scene, chosen?.isCamera ? chosen : camera);
  return Picture.of(renderer.domElement);
}

/** Rounding may move an edge by a sample, so a few pixels may differ. Something must be drawn. */
export function expectAlike(ours: Picture, theirs: Picture, share = 0.002) {
  expect(
    theirs.count((r, g, b, a) => a > 0),
    'pixels drawn',
  ).to.be.above(10);
  expect(ours.differenceFrom(theirs, 2)).to.be.at.most(share);
}

export const resourcesOf = ({ info }) => ({ ...info.memory, programs: info.programs.length });
