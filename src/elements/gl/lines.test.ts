import * as THREE from 'three';
import { coordinatesOf, MAX_LINE_POINTS } from '../../core/gl/lines/points.js';
import {
  at,
  errorsFrom,
  expect,
  mount,
  mouse,
  Picture,
  record,
  seeded,
} from '../../testing/index.js';
import { MeshLineGeometry, MeshLineMaterial, raycast } from './index.js';
import { gl, pictureOf, plainPicture, resourcesOf } from './testing/scenes.js';

const sceneWith = (inner, attributes = '', width = 200, height = 100) =>
  mount(
    gl(
      `<gl-scene flat style="width: ${width}px; height: ${height}px" ${attributes}>${inner}</gl-scene>`,
    ),
  );
/** A unit is a px, and the origin is at 100, 50. */
const flat = (attributes, inner = '') =>
  sceneWith(`<mesh-line ${attributes}>${inner}</mesh-line>`, 'orthographic');

const alphaAt = ({ image, width }, x, y) => image.data[(y * width + x) * 4 + 3] / 255;
const sum = (length, part) => Array.from({ length }, (_, n) => part(n)).reduce((a, b) => a + b, 0);
const column = (picture, x) => sum(picture.height, (y) => alphaAt(picture, x, y));
const row = (picture, y) => sum(picture.width, (x) => alphaAt(picture, x, y));
const area = (picture) => sum(picture.height, (y) => row(picture, y));
const areaOf = async (scene) => area(await pictureOf(scene));

function stroked(points, style) {
  const context = Object.assign(document.createElement('canvas'), {
    width: 200,
    height: 100,
  }).getContext('2d');
  Object.assign(context, { lineJoin: 'round', ...style }).setTransform(1, 0, 0, -1, 100, 50);
  for (const [x, y] of points) context.lineTo(x, y);
  context.stroke();
  return Picture.of(context.canvas, 'white');
}

describe('<gl-mesh-line>', () => {
  it('is 10 px wide lying, standing and slanting, at any aspect, fov and pixel ratio', async () => {
    for (const [width, height, fov] of [
      [200, 100, 75],
      [80, 240, 20],
      [120, 120, 130],
    ]) {
      const scene = await sceneWith(
        '<mesh-line line-width="10" size-attenuation="false" />',
        `fov="${fov}"`,
        width,
        height,
      );
      const drawnWith = (points) => ((scene.firstElementChild.points = points), pictureOf(scene));
      expect(column(await drawnWith('-9 0 -3, 9 0 2'), width / 2)).to.be.closeTo(10, 0.3);
      expect(row(await drawnWith('0 -9 -3, 0 9 2'), height / 2)).to.be.closeTo(10, 0.3);
      expect(row(await drawnWith('-9 -9 0, 9 9 0'), height / 2)).to.be.closeTo(
        10 * Math.SQRT2,
        0.5,
      );
      expect(row(await Picture.of(await scene.toBlob({ scale: 2 })), height)).to.be.closeTo(
        20 * Math.SQRT2,
        0.5,
      );
      scene.remove();
    }
  });

  it('is as wide in the world as a plane, also where it passes behind the camera', async () => {
    for (const [points, plane] of [
      ['-2 0 0, 2 0 0', '<mesh><plane-geometry args="4 1" /></mesh>'],
      [
        '0 -1 -9, 0 -1 2, 0 -1 30, 5 -1 30',
        '<mesh position="0 -1 1" rotation-x="-90deg"><plane-geometry args="1 20" /></mesh>',
      ],
      [
        '0 -1 30, 0 -1 -9',
        '<mesh position="0 -1 1" rotation-x="-90deg"><plane-geometry args="1 20" /></mesh>',
      ],
    ]) {
      const ours = await pictureOf(
        await sceneWith(`<mesh-line points="${points}" line-cap="butt" color="white" />`),
        'black',
      );
      const theirs = await pictureOf(await sceneWith(plane), 'black');
      expect(theirs.count((red) => red > 128)).to.be.above(300);
      expect(ours.differenceFrom(theirs, 70), points).to.be.below(0.0005);
    }
  });

  it('has the corners and caps of a canvas stroke', async () => {
    const random = seeded(13);
    const scene = await flat('');
    for (let round = 0; round < 24; round++) {
      const points = Array.from({ length: 2 + (round % 5) }, () => [
        random.between(-80, 80),
        random.between(-35, 35),
      ]);
      if (round === 3) points.push(points.at(-2));
      const style = {
        lineWidth: random.between(3, 20),
        lineCap: ['round', 'butt', 'square'][round % 3],
      };
      Object.assign(scene.firstElementChild, { points, ...style });
      const difference = (await pictureOf(scene, 'white')).differenceFrom(
        await stroked(points, style),
        128,
      );
      expect(difference, `round ${round}`).to.be.below(0.0002);
    }
  });

  it('is evenly transparent through its corners, and where it closes', async () => {
    const points = '[[-60,-30],[60,-30],[50,30],[-20,10],[-60,-30]]';
    const picture = await pictureOf(await flat(`points="${points}" line-width="12" opacity="0.5"`));
    expect(picture.count((r, g, b, a) => a > 120)).to.be.above(3000);
    expect(picture.count((r, g, b, a) => a > 135)).to.equal(0);
  });

  it('dashes by length, however its points are spaced', async () => {
    const scene = await flat(
      'points="-100 0 0, -97 0 0, -90 0 0, 100 0 0" line-width="8" dash-array="0.25" dash-ratio="0.2"',
    );
    const expectPattern = async (values, isDrawn) => {
      Object.assign(scene.firstElementChild, values);
      const picture = await pictureOf(scene);
      for (let x = 0; x < 200; x++)
        expect(alphaAt(picture, x, 50), `at ${x}`).to.equal(Number(isDrawn(x)));
    };
    await expectPattern({}, (x) => x % 50 >= 10);
    await expectPattern({ dashOffset: 0.1 }, (x) => (x + 20) % 50 >= 10);
    await expectPattern(
      { dashOffset: null, dashSize: 7, gapSize: 4, visibility: 0.6 },
      (x) => x % 11 < 7 && x < 120,
    );
    await expectPattern({ visibility: 0 }, () => false);
  });

  it('tapers by a formula, which follows the names that it reads', async () => {
    const scene = await sceneWith(
      '<group name="knob" position-x="1" /><mesh-line curve="200p - 100, 0" line-width="40" width-callback="knob.x (1 - p)" />',
      'orthographic',
    );
    expect(column(await pictureOf(scene), 50)).to.be.closeTo(30, 0.5);
    scene.firstElementChild.positionX = 2;
    expect(column(await pictureOf(scene), 150)).to.be.closeTo(20, 0.5);
    const line = scene.lastElementChild;
    for (const [property, value] of [
      ['widthCallback', '1 / p'],
      ['widthCallback', 'q'],
      ['curve', 'p'],
    ]) {
      const [error] = await errorsFrom(() => (line[property] = value));
      expect(error.value).to.equal(value);
    }
    Object.assign(line, { curve: (p) => [200 * p - 100, 0], widthCallback: (p) => p });
    expect(column(await pictureOf(scene), 50)).to.be.closeTo(10, 0.5);
  });

  it('gives each repeat of a repeat its own curve', async () => {
    const scene = await sceneWith(
      '<repeat count="3"><mesh-line curve="width (p - 0.5), 30 index - 30" line-width="4" width-callback="index + 1" /></repeat>',
      'orthographic',
    );
    expect(column(await pictureOf(scene), 10)).to.be.closeTo(24, 0.3);
  });

  it('takes a gradient, a map and an alpha map', async () => {
    const scene = await flat(
      'points="-100 0 0, 100 0 0" line-width="20" gradient="rgb(255, 0, 0) blue"',
    );
    const line = scene.firstElementChild;
    const colors = async (...xs) => {
      const picture = await pictureOf(scene, 'white');
      return xs.map((x) => picture.hex(x, 50));
    };
    expect((await colors(0, 199)).join()).to.match(/^#f.000.,#0.00f.$/);
    const map = new THREE.DataTexture(new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255]), 2, 1);
    Object.assign(map, { wrapS: THREE.RepeatWrapping, needsUpdate: true });
    Object.assign(line, { gradient: null, map, repeat: [2, 1] });
    expect(await colors(25, 75, 125)).to.deep.equal(['#ff0000', '#00ff00', '#ff0000']);
    Object.assign(line, { map: null, alphaMap: map });
    expect(await colors(25, 75)).to.deep.equal(['#ffffff', '#000000']);
    Object.assign(line, { transparent: false, alphaTest: 0.5 });
    expect(await colors(25, 75)).to.deep.equal(['#ffffff', '#000000']);
  });

  it('draws 0, 1, 2, repeated and 200,000 points, grows, and frees them', async () => {
    const scene = await sceneWith('', 'orthographic');
    await pictureOf(scene);
    const before = resourcesOf(scene.state.gl);
    scene.innerHTML = gl('<mesh-line line-width="20" />');
    const line = scene.firstElementChild;
    const disc = Math.PI * 100;
    for (const [points, expected] of [
      [[], 0],
      [[0, 0, 0], disc],
      ['1 1 0, 1 1 0, 1 1 0', disc],
      ['0 0 0, 50 0 0', disc + 1000],
      ['0 0 0, 0 0 0, 50 0 0, 50 0 0', disc + 1000],
      ['0 0 1, 0 0 -1', disc],
      ['-150 55 0, 150 55 0', 1000],
    ]) {
      line.points = points;
      expect(await areaOf(scene), `${points}`).to.be.closeTo(expected, 6);
    }
    const list = [[0, 0]];
    for (const x of [10, 20, 30]) {
      list.push([x, 0]);
      line.points = list;
      expect(await areaOf(scene)).to.be.closeTo(disc + 20 * x, 6);
    }
    scene.frameloop = 'never';
    line.points = new Float32Array(600_000).map((_, n) => (n % 3 ? 0 : n / 3000 - 100));
    expect(await areaOf(scene)).to.be.closeTo(4000, 10);
    line.remove();
    await pictureOf(scene);
    expect(resourcesOf(scene.state.gl)).to.deep.equal(before);
  });

  it('is clicked within its width', async () => {
    const scene = await sceneWith(
      '<mesh-line points="-3 0 0, 3 0 0" line-width="20" size-attenuation="false" />',
    );
    const clicks = record(scene.firstElementChild, 'click');
    for (const y of [58, 62]) await mouse.click(at(scene, 100, y));
    expect(clicks).to.have.length(1);
    expect(clicks[0].hit.uv.x).to.be.closeTo(0.5, 0.01);
  });
});

describe('thick lines in plain three.js', () => {
  it('draws, with or without a resolution, and as a clone', async () => {
    for (const [options, width] of [
      [{}, 10],
      [{ resolution: new THREE.Vector2(32, 32) }, 20],
    ]) {
      const material = new MeshLineMaterial({
        lineWidth: 10,
        sizeAttenuation: 0,
        color: 'red',
        ...options,
      });
      const geometry = new MeshLineGeometry().setPoints([-9, 0, 0, 9, 0, 0]);
      const picture = await plainPicture(({ scene }) =>
        scene.add(new THREE.Mesh(geometry.clone(), material.clone())),
      );
      expect(column(picture, 32)).to.be.closeTo(width, 0.3);
    }
  });

  it('takes points in every form, and advances', () => {
    const vectors = [new THREE.Vector3(1, 2, 0), new THREE.Vector3(3, 4, 0)];
    const numbers = [1, 2, 0, 3, 4, 0];
    const geometry = new MeshLineGeometry();
    for (const points of [
      numbers,
      new Float32Array(numbers),
      vectors,
      [new THREE.Vector2(1, 2), [3, 4]],
      [[1, 2, 0], 3, 4, 0],
      new THREE.BufferGeometry().setFromPoints(vectors),
    ])
      expect([...geometry.setPoints(points).points]).to.deep.equal(numbers);
    expect([...geometry.advance(new THREE.Vector3(5, 6, 7)).points]).to.deep.equal([
      3, 4, 0, 5, 6, 7,
    ]);
    for (const bad of [[1, 2], [1, 2, NaN], [[1]], 'line', null, [{ x: 1 }]])
      expect(() => geometry.setPoints(bad)).to.throw(/Give/);
    expect(geometry.points).to.have.length(6);
    expect(coordinatesOf(new Float32Array(3 * MAX_LINE_POINTS))).to.have.length(
      3 * MAX_LINE_POINTS,
    );
    expect(() => coordinatesOf(new Float32Array(3 * MAX_LINE_POINTS + 3))).to.throw(/at most/);
  });

  it('gives the nearest hit, not the first', () => {
    const geometry = new MeshLineGeometry([-1, 0, -2, 1, 0, -2, 1, 0, 1, -1, 0, 1]);
    const mesh = Object.assign(new THREE.Mesh(geometry, new MeshLineMaterial({ lineWidth: 0.2 })), {
      raycast,
    });
    const distancesAt = (y) =>
      new THREE.Raycaster(new THREE.Vector3(0, y, 5), new THREE.Vector3(0, 0, -1))
        .intersectObject(mesh)
        .map(({ distance }) => distance);
    expect([distancesAt(0.09), distancesAt(0.11)]).to.deep.equal([[4], []]);
    mesh.material.visibility = 0.5;
    expect(distancesAt(0)).to.deep.equal([7]);
  });
});
