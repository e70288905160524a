import { RecordScope } from '../../../core/formula/scope.js';
import { clock } from '../../../core/motion/clock.js';
import {
  emulateMedia,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  nextEvent,
  record,
  stage,
} from '../../../testing/index.js';
import '../testing/probes.js';

const LINEAR = 'update-duration="1s" update-ease="linear"';

async function dotWith(attributes) {
  const sheet = await mount(`<probe-sheet><probe-dot ${attributes}></probe-dot></probe-sheet>`);
  return sheet.firstChild;
}

async function change(element, values) {
  Object.assign(element, values);
  await element.updateComplete;
}

const drawnX = (dot) => Number(dot.circle.getAttribute('cx'));

/** What `read` gives after each of some equal steps of the clock. */
const course = (steps, seconds, read) =>
  Array.from({ length: steps }, () => (clock.step(seconds), read()));

describe('attributes in motion', () => {
  beforeEach(() => (clock.manual = true));
  afterEach(() => (clock.manual = false));

  // First, so that the code for motion has not been fetched yet.
  it('starts from what was drawn when motion and the value are set together', async () => {
    const dot = await dotWith('x="20"');
    await change(dot, { x: 120, y: 40, updateDuration: 1000, updateEase: 'linear' });
    expect(dot.result).to.deep.equal({ x: 20, y: 0 });
    clock.step(0.25);
    expect(dot.result).to.deep.equal({ x: 45, y: 10 });
    expect(dot.x).to.equal(120);
  });

  it('does not animate the first picture, nor what is set before it', async () => {
    const sheet = stage().appendChild(document.createElement('probe-sheet'));
    const dot = sheet.appendChild(document.createElement('probe-dot'));
    dot.spring = true;
    expect(dot.result.x).to.equal(0);
    await change(dot, { x: 50 });
    expect(drawnX(dot)).to.equal(50);
  });

  it('tweens numbers and vectors, then says once that it rests', async () => {
    const dot = await dotWith(`${LINEAR} scale="1 2 3"`);
    const rests = record(dot.parentElement.parentElement, 'shapley-rest');
    await change(dot, { x: 100, scale: [5, 6, 7] });
    expect(course(3, 0.25, () => drawnX(dot))).to.deep.equal([25, 50, 75]);
    expect(dot.drawnScale).to.deep.equal([4, 5, 6]);
    expect(rests).to.have.length(0);
    expect(course(2, 0.25, () => drawnX(dot))).to.deep.equal([100, 100]);
    expect(rests.map(({ target }) => target)).to.deep.equal([dot]);
  });

  it('lets the clock sleep once it has arrived', async () => {
    clock.manual = false;
    const dot = await dotWith('update-duration="30ms"');
    dot.x = 80;
    await nextEvent(dot, 'shapley-rest');
    expect(drawnX(dot)).to.equal(80);
    expect(await framesRequested()).to.equal(0);
  });

  it('follows a formula, and what depends on it moves along', async () => {
    const sheet = await mount(`<probe-sheet>
      <probe-dot name="A"></probe-dot>
      <probe-dot name="B" x="2 A.x" ${LINEAR}></probe-dot>
      <probe-dot x="B.x + 1"></probe-dot>
    </probe-sheet>`);
    await change(sheet.children[0], { x: 50 });
    clock.step(0.5);
    expect([...sheet.children].map(drawnX)).to.deep.equal([50, 50, 51]);
  });

  it('keeps up with a goal that moves on every frame', async () => {
    const dot = await dotWith('x="100 time" update-duration="300"');
    const last = course(120, 1 / 60, () => drawnX(dot)).at(-1);
    expect(last).to.be.within(200 - 30, 200);
  });

  it('keeps the velocity of an interrupted spring', async () => {
    const dot = await dotWith('spring');
    await change(dot, { x: 100 });
    clock.step(0.08);
    const [a, b] = course(2, 1e-5, () => dot.result.x);
    await change(dot, { x: -100 });
    clock.step(1e-5);
    expect((dot.result.x - b) / (b - a)).to.be.closeTo(1, 0.01);
  });

  it('does not swing past the bounds of an attribute', async () => {
    const dot = await dotWith('spring="1 180 3" x="10"');
    await change(dot, { x: 0, radius: 0 });
    const seen = course(60, 0.02, () => [drawnX(dot), Number(dot.circle.getAttribute('r'))]);
    expect(Math.min(...seen.map(([x]) => x))).to.be.below(-3);
    expect(Math.min(...seen.map(([, radius]) => radius))).to.equal(0);
  });

  it('blends colours, those of the page too, and ends on the colour as written', async () => {
    const sheet = await mount(
      `<probe-sheet ${LINEAR} tint="var(--ink)" style="--ink: rgb(200 0 0); color: #00c"></probe-sheet>`,
    );
    await change(sheet, { tint: 'currentColor' });
    clock.step(0.5);
    expect(sheet.tintValue).to.deep.equal([100, 0, 102, 1]);
    clock.step(0.5);
    expect(sheet.inputs.tint).to.equal('currentColor');
    await change(sheet, { tint: 'none' });
    clock.step(0.5);
    expect(sheet.tintValue).to.deep.equal([0, 0, 204, 0.5]);
  });

  it('moves each mark of a repeat by itself', async () => {
    const dot = await dotWith(`${LINEAR} hidden radius="index * 10"`);
    const scopes = [0, 1, 2].map((index) => new RecordScope({ index }));
    const radii = () =>
      scopes.map((scope) => dot.attributeStore.within(scope, () => dot.inputs.radius));
    radii();
    dot.radius = '20 - index * 10';
    expect(radii()).to.deep.equal([0, 10, 20]);
    clock.step(0.25);
    expect(radii()).to.deep.equal([5, 10, 15]);
  });

  it('jumps under reduced motion and off screen, and still says that it rests', async () => {
    const dot = await dotWith('spring');
    const rests = record(dot, 'shapley-rest');
    await change(dot.parentElement, { hidden: true });
    await change(dot, { x: 30 });
    expect([drawnX(dot), rests.length]).to.deep.equal([30, 1]);
    await change(dot.parentElement, { hidden: false });
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    await change(dot, { x: 60 });
    expect([drawnX(dot), rests.length]).to.deep.equal([60, 2]);
  });

  it('jumps again once motion is taken off', async () => {
    const dot = await dotWith('spring');
    dot.setAttribute('spring', 'false');
    await change(dot, { x: 30 });
    expect(drawnX(dot)).to.equal(30);
  });

  it('names the fix for a bad spring, duration or easing', async () => {
    const errors = await errorsFrom(() =>
      dotWith('spring="wobly" update-duration="-5" update-ease="bonce-out"'),
    );
    expect(errors.map(({ message }) => message)).to.have.members([
      '<probe-dot spring="wobly">: "wobly" is not a spring. Did you mean "wobbly"?',
      '<probe-dot update-duration="-5">: It comes to -5. Give 0 or more.',
      '<probe-dot update-ease="bonce-out">: "bonce-out" is not an easing. Did you mean "bounce-out"?',
    ]);
  });
});
