import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import {
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  record,
  rendered,
  stage,
} from '../../testing/index.js';
import { clearLoaded, load } from './index.js';
import {
  ASSETS,
  expectAlike,
  middleOf,
  mountScene,
  pictureOf,
  plainPicture,
  sceneOf,
} from './testing/scenes.js';

const SPROUT = `${ASSETS}/sprout.glb`;
const DRACO = '/node_modules/three/examples/jsm/libs/draco/gltf';
const lit = (attributes) => `<ambient-light intensity="3" /><model ${attributes} />`;
const panel = (texture) =>
  `<mesh><plane-geometry args="6 6" /><mesh-basic-material>${texture}</mesh-basic-material></mesh>`;

function imageOf(color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 2, 2);
  return canvas.toDataURL();
}

/** Holds back fetches of an address until `release` is called. */
function holdBack(address) {
  const original = window.fetch;
  const { promise, resolve } = Promise.withResolvers();
  window.fetch = async (request) => (
    request.url.includes(address) && (await promise),
    original(request)
  );
  return () => ((window.fetch = original), resolve());
}

const plainSprout = (clip?: string, time?: number) =>
  plainPicture(async ({ scene }) => {
    const gltf = await new GLTFLoader().loadAsync(SPROUT);
    scene.add(gltf.scene, new THREE.AmbientLight('white', 3));
    if (!clip) return;
    const mixer = new THREE.AnimationMixer(gltf.scene);
    mixer.clipAction(THREE.AnimationClip.findByName(gltf.animations, clip)).play();
    mixer.update(time);
  });

describe('<gl-model>', () => {
  it('draws as three.js does, from plain, meshopt and Draco files', async () => {
    const plain = await plainSprout();
    expectAlike(await pictureOf(await mountScene(lit(`src="${SPROUT}"`))), plain);
    for (const kind of ['meshopt', 'draco']) {
      const scene = await mountScene(
        lit(`src="${ASSETS}/sprout-${kind}.glb" draco-path="${DRACO}"`),
      );
      expectAlike(await pictureOf(scene), plain, 0.01);
    }
  });

  it('plays and holds clips, each copy with its own bones, and rests after a single one', async () => {
    const [playing, held] = [
      await mountScene(lit(`src="${SPROUT}" animation="Bow"`), 'frameloop="never"'),
      await mountScene(lit(`src="${SPROUT}" animation="Sway" animation-time="0.4"`)),
    ];
    playing.advance(0.9);
    expectAlike(await pictureOf(playing), await plainSprout('Bow', 0.9));
    expectAlike(await pictureOf(held), await plainSprout('Sway', 0.4));
    expect((await pictureOf(held)).differenceFrom(await plainSprout(), 2)).to.be.above(0.005);
    Object.assign(held.lastChild, { animationTime: null, animationOnce: true });
    expect(await framesRequested()).to.be.above(0);
    held.advance(held.state.time + 60);
    expect(await framesRequested()).to.equal(0);
  });

  it('plays a single clip backwards from its end, and turns round where it has stopped', async () => {
    const scene = await mountScene(
      lit(`src="${SPROUT}" animation="Bow" animation-once animation-speed="-1"`),
      'frameloop="never"',
    );
    const model = scene.lastChild;
    const { duration } = model.action.getClip();
    const timeAfter = (seconds) => (scene.advance(scene.state.time + seconds), model.action.time);
    expect(timeAfter(0.25)).to.be.closeTo(duration - 0.25, 1e-6);
    expect(timeAfter(60)).to.equal(0);
    model.animationSpeed = 2;
    expect(timeAfter(0.25)).to.be.closeTo(0.5, 1e-6);
  });

  it('shows the loading slot until it is there, and then says so', async () => {
    const release = holdBack('?slow');
    const block = stage();
    const loads = record(block, 'shapley-load');
    block.innerHTML = sceneOf(`<p slot="loading">Wait</p>${lit(`src="${SPROUT}?slow"`)}`);
    const [scene, notice] = [block.firstChild, block.querySelector('p')];
    await rendered();
    await rendered();
    expect([notice.checkVisibility(), scene.progress, loads.length]).to.deep.equal([true, 0, 0]);
    release();
    await drawn();
    expect([
      notice.checkVisibility(),
      scene.progress,
      loads.map(({ detail }) => detail.src),
    ]).to.deep.equal([false, 1, [`${SPROUT}?slow`]]);
  });

  it('lets the newest src win', async () => {
    const scene = await mountScene(lit(''));
    const loads = record(scene, 'shapley-load');
    const release = holdBack('?late');
    scene.lastChild.src = `${SPROUT}?late`;
    await rendered();
    scene.lastChild.src = SPROUT;
    await drawn();
    const [model] = scene.lastChild.object.children;
    release();
    await mountScene(lit(`src="${SPROUT}?late"`));
    expect([loads.length, scene.lastChild.object.children[0] === model]).to.deep.equal([1, true]);
  });

  it('reports a bad file with its address, and recovers', async () => {
    const scene = await mountScene(lit(''));
    const problem = async (change) =>
      (await errorsFrom(() => Object.assign(scene.lastChild, change)))
        .map(({ message }) => message)
        .join();
    expect(await problem({ src: `${ASSETS}/none.glb` })).to.match(/Could not load .*none\.glb/);
    expect(await problem({ src: `${ASSETS}/tiles.png` })).to.match(/tiles\.png: it is not a glTF/);
    expect(await problem({ src: `${ASSETS}/sprout-draco.glb?bare` })).to.match(/Set draco-path/);
    expect(await problem({ src: SPROUT, animation: 'Swey' })).to.match(/no such clip.*Sway/);
    expect(await problem({ animation: null })).to.equal('');
    expectAlike(await pictureOf(scene), await plainSprout());
  });
});

describe('<gl-texture>', () => {
  it('is sRGB as a colour and linear as data, and follows its src', async () => {
    const scene = await mountScene(
      panel(
        `<texture src="${imageOf('#804020')}" /><texture attach="alpha-map" src="${imageOf('#804020')}" />`,
      ),
      'flat',
    );
    const [map, data] = scene.querySelectorAll('gl-texture');
    expect([await middleOf(scene), data.object.colorSpace]).to.deep.equal([
      '#804020',
      THREE.NoColorSpace,
    ]);
    map.src = imageOf('#2060a0');
    expect(await middleOf(scene)).to.equal('#2060a0');
    const [{ message }] = await errorsFrom(() => (map.src = `${ASSETS}/none.png`));
    expect([message.includes('none.png'), await middleOf(scene)]).to.deep.equal([true, '#ffffff']);
  });

  it('tiles as three.js does', async () => {
    const scene = await mountScene(
      panel(`<texture src="${ASSETS}/tiles.png" repeat="2" wrap-s="repeat" wrap-t="mirror" />`),
    );
    const plain = await plainPicture(async ({ scene }) => {
      const map = await new THREE.TextureLoader().loadAsync(`${ASSETS}/tiles.png`);
      Object.assign(map, {
        colorSpace: 'srgb',
        wrapS: THREE.RepeatWrapping,
        wrapT: THREE.MirroredRepeatWrapping,
      }).repeat.set(2, 2);
      scene.add(
        new THREE.Mesh(new THREE.PlaneGeometry(6, 6), new THREE.MeshBasicMaterial({ map })),
      );
    });
    expectAlike(await pictureOf(scene), plain);
  });
});

describe('<gl-environment>', () => {
  const BALL =
    '<mesh><sphere-geometry args="2" /><mesh-standard-material metalness="1" roughness="0.2" /></mesh>';

  it('lights and backs the scene from an HDR file as three.js does', async () => {
    const scene = await mountScene(`<environment src="${ASSETS}/dusk.hdr" background />${BALL}`);
    const plain = await plainPicture(async ({ scene }) => {
      const sky = await new HDRLoader().loadAsync(`${ASSETS}/dusk.hdr`);
      scene.environment = scene.background = Object.assign(sky, {
        mapping: THREE.EquirectangularReflectionMapping,
      });
      scene.add(
        new THREE.Mesh(
          new THREE.SphereGeometry(2),
          new THREE.MeshStandardMaterial({ metalness: 1, roughness: 0.2 }),
        ),
      );
    });
    expectAlike(await pictureOf(scene), plain);
  });

  it('is a room without a file, and takes its light away with it', async () => {
    const scene = await mountScene(`<environment />${BALL}`);
    expect((await pictureOf(scene)).at(32, 32)[0]).to.be.above(60);
    scene.firstChild.remove();
    expect(await middleOf(scene)).to.equal('#000000');
  });
});

describe('load', () => {
  it('loads each address once, and forgets failures and what it is told to', async () => {
    let calls = 0;
    class Loader {
      async loadAsync(url) {
        if (++calls === 1) throw new Error('Busy');
        return { url };
      }
    }
    expect(await load(Loader, '/a').catch(({ message }) => message)).to.equal(
      `Could not load ${location.origin}/a: Busy.`,
    );
    const [first, second] = await load(Loader, ['/a', `${location.origin}/a`]);
    expect([first === second, calls]).to.deep.equal([true, 2]);
    clearLoaded(Loader, '/a');
    expect(await load(Loader, '/a')).not.to.equal(first);
  });
});
