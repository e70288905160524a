import { metaQuest3, XRDevice } from 'iwer/build/iwer.module.js';
import { clock } from '../../core/motion/clock.js';
import { at, errorsFrom, expect, framesRequested, mouse, nextEvent } from '../../testing/index.js';
import { press, record } from '../../testing/index.js';
import { box, middleOf, mountScene } from './testing/scenes.js';

const buttonOf = (scene) => scene.shadowRoot.querySelector('[part=xr-button]');

describe('<gl-scene xr> with no headset', () => {
  it('draws as usual, with no button', async () => {
    const scene = await mountScene(box('red'), 'xr flat');
    expect(await middleOf(scene)).to.equal('#ff0000');
    expect(buttonOf(scene)).to.equal(null);
  });
});

describe('<gl-scene xr> in an emulated headset', () => {
  let device;
  before(() => {
    device = new XRDevice(metaQuest3, { stereoEnabled: true });
    device.installRuntime({ forceInstall: true });
    // It draws at the size of the window.
    for (const side of ['innerWidth', 'innerHeight'])
      Object.defineProperty(window, side, { value: 128 });
  });

  async function enter(inner, attributes = '') {
    const scene = await mountScene(inner, `xr flat ${attributes}`);
    scene.style.width = '200px';
    await scene.updateComplete;
    const { xr } = scene.state.gl;
    const started = new Promise((resolve) => xr.addEventListener('sessionstart', resolve));
    await mouse.click(at(buttonOf(scene)));
    await started;
    scene.style.width = '64px';
    const session = xr.getSession();
    const ended = nextEvent(session, 'end');
    const frames = async (count = 3) => {
      while (count-- > 0) await new Promise((resolve) => session.requestAnimationFrame(resolve));
    };
    await frames();
    return { scene, session, frames, ended };
  }

  it('draws both eyes from the camera’s place, on the session’s loop, and comes back', async () => {
    const { scene, session, frames, ended } = await enter(
      box('red', 'position-x="-5"'),
      'camera-position="0 0 0" camera-look-at="-5 0 0" background="blue"',
    );
    const context = scene.state.gl.getContext();
    const pixelAt = (x) =>
      new Promise((resolve) =>
        session.requestAnimationFrame(() => {
          const pixel = new Uint8Array(4);
          const { drawingBufferWidth: width, drawingBufferHeight: height } = context;
          context.readPixels(
            x * width,
            height / 2,
            1,
            1,
            context.RGBA,
            context.UNSIGNED_BYTE,
            pixel,
          );
          resolve(pixel.slice(0, 3).join());
        }),
      );
    expect([await pixelAt(0.25), await pixelAt(0.49), await pixelAt(0.75)]).to.deep.equal([
      '255,0,0',
      '0,0,255',
      '255,0,0',
    ]);
    expect(buttonOf(scene).textContent).to.equal('Exit VR');

    const mesh = scene.firstElementChild;
    const { time } = scene.state;
    mesh.updateDuration = 100;
    await frames(1);
    mesh.positionY = 9;
    await nextEvent(mesh, 'shapley-rest');
    expect(scene.state.time).to.be.above(time);
    expect([clock.manual, await pixelAt(0.25)]).to.deep.equal([true, '0,0,255']);
    mesh.updateDuration = mesh.positionY = undefined;

    buttonOf(scene).focus();
    await press('Enter');
    await ended;
    expect(await middleOf(scene)).to.equal('#ff0000');
    expect([clock.manual, scene.state.camera.fov, buttonOf(scene).textContent]).to.deep.equal([
      false,
      75,
      'Enter VR',
    ]);
    expect(scene.state.gl.domElement.parentNode).to.equal(scene.state.surface);
    expect(await framesRequested()).to.equal(0);
  });

  it('turns a select into a click on what the controller points at', async () => {
    const { scene, frames, ended } = await enter(
      box('red', 'id="near"', 1) + box('red', 'id="side" position-x="3"', 1),
    );
    const heard = [];
    for (const type of ['pointerover', 'pointerdown', 'pointerup', 'click', 'shapley-missed'])
      scene.addEventListener(type, ({ target, hit }) =>
        heard.push(`${type} ${target.id} ${hit?.point.z.toFixed(1) ?? ''}`.trim()),
      );
    const hand = device.controllers.right;
    async function selectAt(x) {
      hand.position.set(x, device.position.y, 0);
      hand.quaternion.set(0, 0, 0, 1);
      for (const value of [0, 1, 0]) {
        hand.updateButtonValue('trigger', value);
        await frames();
      }
      return heard.splice(0).sort();
    }
    await selectAt(-9);
    expect(await selectAt(3)).to.deep.equal(
      ['click', 'pointerdown', 'pointerover', 'pointerup'].map((type) => `${type} side 0.5`),
    );
    expect(await selectAt(9)).to.deep.equal(['shapley-missed']);
    scene.xr = false;
    await ended;
    expect(buttonOf(scene)).to.equal(null);
    expect(await middleOf(scene)).to.equal('#ff0000');
  });

  it('ends the session when the scene is removed', async () => {
    const { scene, ended } = await enter(box('red'));
    scene.remove();
    await ended;
    expect(clock.manual).to.equal(false);
  });

  it('reports a refusal, and keeps its button', async () => {
    const scene = await mountScene(box('red'), 'xr');
    const clicks = record(scene, 'click', 'shapley-missed');
    navigator.xr.requestSession = () =>
      Promise.reject(new DOMException('Not now', 'NotAllowedError'));
    const [error] = await errorsFrom(
      () => (buttonOf(scene).click(), nextEvent(scene, 'shapley-error')),
    );
    delete navigator.xr.requestSession;
    expect(error.message).to.contain('VR did not start (NotAllowedError: Not now)');
    expect([clicks.length, buttonOf(scene).textContent]).to.deep.equal([0, 'Enter VR']);
  });
});
