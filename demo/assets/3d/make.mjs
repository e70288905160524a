// Writes the files in this folder. Run it with `node demo/assets/3d/make.mjs`.
import { writeFileSync } from 'node:fs';
import { Document, NodeIO } from '@gltf-transform/core';
import {
  ALL_EXTENSIONS,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
} from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { PNG } from 'pngjs';
import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

const write = (name, bytes) => writeFileSync(new URL(name, import.meta.url), bytes);
const bytesOf = (hex) => [hex >> 16, (hex >> 8) & 255, hex & 255];

function png(size, colorAt) {
  const image = new PNG({ width: size, height: size });
  for (let index = 0; index < size * size; index++) {
    const [u, v] = [index % size, Math.floor(index / size)].map((at) => (at + 0.5) / size);
    image.data.set([...bytesOf(colorAt(u, v)), 255], index * 4);
  }
  return PNG.sync.write(image, { colorType: 2 });
}

const quarter = (u, v) => Math.floor(u * 2) + 2 * Math.floor(v * 2);
const disc = (u, v) => Math.hypot(((u * 2) % 1) - 0.5, ((v * 2) % 1) - 0.5) < 0.2;
write(
  'tiles.png',
  png(256, (u, v) =>
    disc(u, v) ? 0xfaf8f4 : [0xef6351, 0xf6bd3b, 0x14a098, 0x3b6fe0][quarter(u, v)],
  ),
);
write(
  'waves.png',
  png(
    256,
    (u, v) =>
      [0x1d3557, 0x8a4fbf, 0xfaf8f4][Math.floor(v * 9 + 3 + 0.5 * Math.sin(u * 6 * Math.PI)) % 3],
  ),
);

/** An evening sky with a low sun, in Radiance's format without compression. */
function dusk(width, height) {
  const sun = new THREE.Vector3(0.5, 0.25, 0.8).normalize();
  const pixels = [];
  for (let index = 0; index < width * height; index++) {
    const around = (((index % width) + 0.5) / width - 0.5) * 2 * Math.PI;
    const up = (0.5 - (Math.floor(index / width) + 0.5) / height) * Math.PI;
    const way = new THREE.Vector3(
      Math.cos(around) * Math.cos(up),
      Math.sin(up),
      Math.sin(around) * Math.cos(up),
    );
    const far = way.y > 0 ? new THREE.Color(0.08, 0.18, 0.62) : new THREE.Color(0.05, 0.03, 0.08);
    const color = far.lerp(
      new THREE.Color(1.5, 0.55, 0.3),
      Math.exp(-Math.abs(way.y) * (way.y > 0 ? 4 : 14)),
    );
    const glare = 40 * Math.exp((way.dot(sun) - 1) * 300) + Math.exp((way.dot(sun) - 1) * 8);
    const light = color.add(new THREE.Color(1, 0.75, 0.45).multiplyScalar(glare)).toArray();
    const exponent = Math.floor(Math.log2(Math.max(...light))) + 1;
    pixels.push(...light.map((part) => Math.floor((part / 2 ** exponent) * 256)), exponent + 128);
  }
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(pixels)]);
}
write('dusk.hdr', dusk(256, 128));

/** A cactus in a pot. Its stem is skinned to three bones, and has the clips Sway and Bow. */
function sprout() {
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene();
  const accessor = (type, array) =>
    document.createAccessor('', buffer).setType(type).setArray(array);
  const heights = [-0.6, 0.1, 0.8];

  function part(name, geometry, hex, skin) {
    const { position, normal } = geometry.attributes;
    const material = document.createMaterial(name).setMetallicFactor(0).setRoughnessFactor(0.6);
    const primitive = document
      .createPrimitive()
      .setMaterial(material.setBaseColorFactor([...new THREE.Color(hex).toArray(), 1]))
      .setIndices(accessor('SCALAR', geometry.index.array))
      .setAttribute('POSITION', accessor('VEC3', position.array))
      .setAttribute('NORMAL', accessor('VEC3', normal.array));
    const node = document
      .createNode(name)
      .setMesh(document.createMesh(name).addPrimitive(primitive));
    scene.addChild(node);
    if (!skin) return;
    const [joints, weights] = [[], []];
    for (let index = 0; index < position.count; index++) {
      const along = THREE.MathUtils.clamp((position.getY(index) - heights[0]) / 0.7, 0.001, 1.999);
      joints.push(Math.floor(along), Math.floor(along) + 1, 0, 0);
      weights.push(1 - (along % 1), along % 1, 0, 0);
    }
    primitive.setAttribute('JOINTS_0', accessor('VEC4', new Uint8Array(joints)));
    primitive.setAttribute('WEIGHTS_0', accessor('VEC4', new Float32Array(weights)));
    node.setSkin(skin);
  }

  const skin = document.createSkin();
  const bones = heights.map((height, index) =>
    document.createNode(`Bone${index}`).setTranslation([0, height - (heights[index - 1] ?? 0), 0]),
  );
  bones.forEach((bone, index) => (bones[index - 1] ?? scene).addChild(bone) && skin.addJoint(bone));
  const inverses = heights.flatMap((height) =>
    new THREE.Matrix4().makeTranslation(0, -height, 0).toArray(),
  );
  skin.setInverseBindMatrices(accessor('MAT4', new Float32Array(inverses)));

  const limb = (radius, length) => new THREE.CapsuleGeometry(radius, length, 5, 16, 6);
  const ball = (radius, ...place) => new THREE.SphereGeometry(radius, 12, 8).translate(...place);
  const arms = [1, -1].map((side) =>
    limb(0.17, 0.5)
      .rotateZ(-0.8 * side)
      .translate(0.55 * side, 0.35 + 0.15 * side, 0),
  );
  const petals = [0, 1, 2, 3, 4].map((at) =>
    ball(0.11, 0.15 * Math.cos(at * 1.257), 1.5, 0.15 * Math.sin(at * 1.257)),
  );
  const profile = [
    0, -1.5, 0.52, -1.5, 0.55, -1.47, 0.7, -0.8, 0.78, -0.79, 0.8, -0.76, 0.8, -0.58, 0.78, -0.55,
    0.66, -0.55, 0.64, -0.66, 0, -0.66,
  ];
  const points = profile.flatMap((x, at) => (at % 2 ? [] : new THREE.Vector2(x, profile[at + 1])));
  part('Pot', new THREE.LatheGeometry(points, 32), 0xe0654a);
  part('Stem', mergeGeometries([limb(0.42, 1.5).translate(0, 0.3, 0), ...arms]), 0x2a9d6f, skin);
  part(
    'Eyes',
    mergeGeometries([0.15, -0.15].map((x) => ball(0.055, x, 0.9, 0.38))),
    0x12141a,
    skin,
  );
  part('Flower', mergeGeometries(petals), 0xf6bd3b, skin);

  const times = Float32Array.from({ length: 25 }, (_, at) => at / 12);
  const clips = {
    Sway: (time, bone) => [0, 0, 0.22 * Math.sin(Math.PI * time - bone * 0.7)],
    Bow: (time) => [0.24 * (1 - Math.cos(Math.PI * time)), 0, 0],
  };
  for (const [name, turnAt] of Object.entries(clips)) {
    const clip = document.createAnimation(name);
    bones.slice(1).forEach((bone, index) => {
      const turns = [...times].flatMap((time) =>
        new THREE.Quaternion().setFromEuler(new THREE.Euler(...turnAt(time, index))).toArray(),
      );
      const sampler = document
        .createAnimationSampler()
        .setInput(accessor('SCALAR', times.slice()))
        .setOutput(accessor('VEC4', new Float32Array(turns)));
      const channel = document
        .createAnimationChannel()
        .setTargetNode(bone)
        .setTargetPath('rotation');
      clip.addSampler(sampler).addChannel(channel.setSampler(sampler));
    });
  }
  return document;
}

await MeshoptEncoder.ready;
const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies({
  'meshopt.encoder': MeshoptEncoder,
  'draco3d.encoder': await draco.createEncoderModule(),
});
const versions = {
  sprout: undefined,
  'sprout-meshopt': EXTMeshoptCompression,
  'sprout-draco': KHRDracoMeshCompression,
};
for (const [name, Compression] of Object.entries(versions)) {
  const document = sprout();
  if (Compression) document.createExtension(Compression).setRequired(true);
  write(`${name}.glb`, await io.writeBinary(document));
}
