import { Mesh, MeshBasicMaterial } from 'three';
import { expect, mount, nextEvent, Picture } from '../../testing/index.js';
import { clock, createHost, domTarget, objectTarget, tween } from './index.js';

const loadScript = (src) =>
  nextEvent(
    document.head.appendChild(Object.assign(document.createElement('script'), { src })),
    'load',
  );

describe('animation targets', () => {
  let progress;

  before(() =>
    Promise.all(
      ['konva/konva.min.js', 'zdog/dist/zdog.dist.js'].map((file) =>
        loadScript(`/node_modules/${file}`),
      ),
    ),
  );
  beforeEach(() => {
    clock.manual = true;
    progress = tween(0, { duration: 1000, ease: 'linear' });
    progress.set(1);
  });
  afterEach(() => {
    progress.stop();
    clock.manual = false;
  });

  it('applies values at once, then once a frame, until it is unbound', () => {
    const applied = [];
    const { animated } = createHost({
      applyAnimatedValues: (node, props) => applied.push([node, props]),
      createAnimatedStyle: ({ size }) => ({ width: size, height: size }),
      getComponentProps: ({ a, style }) => ({ a, style }),
    });
    const unbind = animated('node', { a: [progress, 7], style: { size: progress }, dropped: 1 });
    clock.step(0.5);
    unbind();
    clock.step(0.25);
    expect(applied).to.deep.equal(
      [0, 0.5].map((now) => ['node', { a: [now, 7], style: { width: now, height: now } }]),
    );
  });

  it('drives styles, transform shorthands, properties and attributes', async () => {
    const box = await mount('<div style="height: 20px"><svg><circle /></svg></div>');
    const hundred = progress.to([0, 1], [0, 100]);
    const style = { x: hundred, rotate: 180, width: hundred, opacity: progress, '--t': progress };
    domTarget.animated(box, { style, title: hundred });
    domTarget.animated(box.querySelector('circle'), { r: hundred });
    clock.step(0.5);
    const computed = getComputedStyle(box);
    expect([computed.transform, computed.width, computed.opacity]).to.deep.equal([
      'matrix(-1, 0, 0, -1, 50, 0)',
      '50px',
      '0.5',
    ]);
    expect([computed.getPropertyValue('--t'), box.title]).to.deep.equal(['0.5', '50']);
    expect(box.querySelector('circle').r.baseVal.value).to.equal(50);
  });

  it('drives three.js by object paths', () => {
    const mesh = new Mesh(undefined, new MeshBasicMaterial());
    objectTarget.animated(mesh, {
      position: [progress, 2, 3],
      'rotation-y': progress,
      scale: progress,
      'material.color': progress.to([0, 1], ['red', 'blue']),
    });
    clock.step(0.5);
    expect([...mesh.position, ...mesh.scale, mesh.rotation.y]).to.deep.equal([
      0.5, 2, 3, 0.5, 0.5, 0.5, 0.5,
    ]);
    expect(mesh.material.color.getHexString()).to.equal('800080');
    expect(() => objectTarget.animated(mesh, { 'positon.x': 1 })).to.throw(
      'Did you mean "position"?',
    );
    expect(() => objectTarget.animated(mesh, { '__proto__.name': 1 })).to.throw('there is no');
  });

  it('drives Konva', async () => {
    const { Konva } = window;
    const stage = new Konva.Stage({
      container: await mount('<div></div>'),
      width: 100,
      height: 20,
    });
    const circle = new Konva.Circle({ y: 10, radius: 5, fill: 'red' });
    stage.add(new Konva.Layer().add(circle));

    const { animated } = createHost({ applyAnimatedValues: (node, props) => node.setAttrs(props) });
    animated(circle, { x: progress.to([0, 1], [0, 100]) });

    clock.step(0.7);
    const picture = await Picture.of(stage.toCanvas({ pixelRatio: 1 }), 'white');
    expect([picture.hex(70, 10), picture.hex(2, 10)]).to.deep.equal(['#ff0000', '#ffffff']);
    stage.destroy();
  });

  it('drives Zdog', async () => {
    const { Zdog } = window;
    const element = await mount('<canvas width="100" height="20"></canvas>');
    const scene = new Zdog.Illustration({ element });
    const dot = new Zdog.Shape({ addTo: scene, stroke: 10, color: 'red' });

    const { animated } = createHost({
      applyAnimatedValues(node, { translate }) {
        node.translate.set(translate);
        scene.updateRenderGraph();
      },
    });
    animated(dot, { translate: { x: progress.to([0, 1], [-50, 50]) } });

    clock.step(0.7);
    const picture = await Picture.of(element, 'white');
    expect([picture.hex(70, 10), picture.hex(2, 10)]).to.deep.equal(['#ff0000', '#ffffff']);
  });
});
