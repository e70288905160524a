import { at, expect, mouse, press, record, seeded, spoken, touch } from '../../testing/index.js';
import { boxOf, painted, RED, scene } from './testing/scenes.js';

const route = (canvas, ...points) => points.map((point) => at(canvas, ...point));
const handleOf = (canvas, name) => canvas.shadowRoot.querySelector(`[aria-label="${name}"]`);
const expectNear = (actual, expected) =>
  expected.forEach((value, index) => expect(actual[index], `${actual}`).to.be.closeTo(value, 0.1));

async function pull(canvas, name, [dx, dy], options?) {
  await canvas.updateComplete;
  const [x, y] = at(handleOf(canvas, name));
  await mouse.drag(
    [
      [x, y],
      [x + dx, y + dy],
    ],
    options,
  );
}

const TURNED = (attributes = '') => `<art-group x="200" y="100"><art-group rotate="90">
  <art-rect id="a" width="100" height="20" ${attributes}></art-rect></art-group></art-group>`;

describe('hits', () => {
  it('are exact through nested transforms, with canvas and local coordinates', async () => {
    const { canvas, a } = await scene(TURNED());
    const [own, all] = [record(a, 'click'), record(canvas, 'click')];
    await mouse.click(at(canvas, 240, 100));
    await mouse.click(at(canvas, 200, 140));
    expect([own.length, all.length]).to.deep.equal([1, 2]);
    const { x, y, local } = own[0].hit;
    expectNear([x, y, local.x, local.y], [200, 140, 40, 0]);
  });

  it('agree with the pixels of a random scene', async () => {
    const { between, pick } = seeded(7);
    const pose = () =>
      `x="${between(-60, 60)}" y="${between(-40, 40)}" rotate="${between(0, 360)}" scale="${between(0.6, 1.4)} ${pick([-1, 1]) * between(0.6, 1.4)}"`;
    let count = 0;
    const figure = () => {
      const color = `rgb(${++count * 6},0,0)`;
      const [tag, rest] = pick([
        ['rect', 'width="50" height="20"'],
        ['arc', 'radius="18"'],
        ['arc', `radius="25" fill="none" stroke="${color}" stroke-width="9"`],
        ['shape', 'shape="star" width="50"'],
        ['line', 'points="0 0 40 0 20 30" stroke-width="8"'],
      ]);
      return `<art-${tag} ${pose()} ${rest} color="${color}"></art-${tag}>`;
    };
    const group = (index) =>
      `<art-group ${pose()}>${index % 2 ? '<art-hexagon clip radius="60"></art-hexagon>' : ''}${[1, 2, 3, 4, 5].map(figure).join('')}</art-group>`;
    const { canvas } = await scene(
      `<art-group x="150" y="100">${[0, 1, 2, 3, 4, 5].map(group).join('')}</art-group>`,
    );
    const picture = await painted(canvas);
    let hits = 0;
    for (let x = 2; x < 298; x += 3) {
      for (let y = 2; y < 198; y += 3) {
        const isFlat = [-1, 0, 1].every((dx) =>
          [-1, 0, 1].every((dy) => picture.hex(x + dx, y + dy) === picture.hex(x, y)),
        );
        if (!isFlat) continue;
        const node = canvas.hitTest(x + 0.5, y + 0.5)?.node;
        expect(node?.color ?? 'rgb(255,255,255)', `${x}, ${y}`).to.equal(
          `rgb(${picture.at(x, y).slice(0, 3)})`,
        );
        if (node) hits++;
      }
    }
    expect(hits).to.be.above(500);
  });

  it('look at few of 10,000 shapes', async () => {
    const { canvas, a } = await scene(
      '<art-repeat count="10000"><art-arc id="a" x="3 mod(index, 100)" y="2 floor(index / 100)" radius="1"></art-arc></art-repeat>',
    );
    canvas.hitTest(0, 0);
    canvas.hitTest(0, 0);
    let looks = 0;
    for (const stamp of a.sprites) {
      const { bounds } = stamp;
      Object.defineProperty(stamp, 'bounds', { get: () => (looks++, bounds) });
    }
    expect(canvas.hitTest(30, 20).index).to.equal(1010);
    expect(looks).to.be.within(1, 50);
  });

  it('pass through what asks for none, and widen for a thin line', async () => {
    const { canvas, a } =
      await scene(`<art-line id="a" points="0 50 100 50" hit-stroke-width="12"></art-line>
      <art-group pointer-events="none"><art-rect width="400"></art-rect></art-group>`);
    expect([canvas.hitTest(50, 55)?.node, canvas.hitTest(50, 57)]).to.deep.equal([a, undefined]);
  });

  it('tell of entering, moving and leaving, with the datum, on a scaled page', async () => {
    const { canvas, a } = await scene(
      `<art-repeat data='["p", "q"]'><art-arc id="a" x="50 + 100 index" y="50" radius="20"></art-arc></art-repeat>`,
      'style="scale: 2; transform-origin: 0 0"',
    );
    const events = record(a, 'pointerenter', 'pointermove', 'pointerleave');
    a.onpointerenter = () => (a.fill = 'red');
    for (const x of [100, 300, 400]) await mouse.move(at(canvas, x, 100));
    expect(events.map(({ type, datum }) => type.slice(7) + datum).join()).to.equal(
      'enterp,movep,leavep,enterq,moveq,leaveq',
    );
    expect((await painted(canvas)).hex(50, 50)).to.equal(RED);
  });
});

describe('drag', () => {
  it('follows the mouse inside a turned group, and is no click', async () => {
    const { canvas, a } = await scene(TURNED('drag name="bar"'));
    const events = record(canvas, 'shapley-input', 'shapley-change');
    const clicks = record(a, 'click');
    await mouse.drag(route(canvas, [200, 140], [180, 140], [150, 150]));
    expect([a.x, a.y, boxOf(a), clicks.length]).to.deep.equal([10, 50, [140, 60, 20, 100], 0]);
    expect(events.map(({ type }) => type.slice(8)).join()).to.equal('input,input,change');
    expect(events[2].detail).to.deep.equal({
      name: 'bar',
      value: { x: 10, y: 50, rotate: 0, scale: [1, 1] },
    });
  });

  it('can be confined by a listener, and reports where it ended', async () => {
    const { canvas, a } = await scene('<art-arc id="a" x="50" y="50" drag></art-arc>');
    const changes = record(canvas, 'shapley-change');
    a.addEventListener('shapley-input', () => (a.x = Math.min(a.x, 80)));
    await mouse.drag(route(canvas, [50, 50], [150, 50], [150, 70]));
    expect(changes[0].detail.value).to.include({ x: 80, y: 70 });
  });

  it('moves a group by its child, from where a formula had it', async () => {
    const { canvas, g } = await scene(
      '<art-group id="g" x="width / 2" y="100" scale="2" drag><art-arc radius="20"></art-arc></art-group>',
    );
    await mouse.drag(route(canvas, [150, 100], [170, 90]));
    expect([g.x, g.y]).to.deep.equal([170, 90]);
  });

  it('follows two fingers at once, and leaves a swipe on empty space to the page', async () => {
    const { canvas, a, b } = await scene(
      '<art-arc id="a" x="50" y="50" radius="30" drag></art-arc><art-arc id="b" x="200" y="50" radius="30" drag></art-arc>',
    );
    await touch(
      route(canvas, [50, 50], [50, 90], [50, 120]),
      route(canvas, [200, 50], [230, 50], [260, 50]),
    );
    expect([a.x, a.y, b.x, b.y]).to.deep.equal([50, 120, 260, 50]);
    canvas.parentElement.style.height = '3000px';
    const cancels = record(canvas, 'pointercancel');
    await touch(route(canvas, [150, 190], [150, 120], [150, 60], [150, 20]));
    expect(cancels).to.have.length(1);
  });

  it('moves one copy of a repeat, until there is new data', async () => {
    const { canvas, list } = await scene(
      '<art-repeat id="list" data="[50, 150]"><art-arc x="datum" y="50" radius="9" drag></art-arc></art-repeat>',
    );
    const changes = record(canvas, 'shapley-change');
    await mouse.drag(route(canvas, [150, 50], [150, 120]));
    expect([canvas.hitTest(50, 50).index, canvas.hitTest(150, 120).index]).to.deep.equal([0, 1]);
    expect([changes[0].datum, changes[0].detail.value.index]).to.deep.equal([150, 1]);
    list.data = [50, 160];
    expect(canvas.hitTest(160, 50).index).to.equal(1);
  });

  it('goes the way of the arrow keys on screen, also under a spring', async () => {
    const { canvas, a } = await scene(TURNED('drag spring="molasses"'));
    const changes = record(canvas, 'shapley-change');
    a.focus();
    await press('ArrowRight', 'ArrowRight', 'Shift+ArrowDown');
    expect([a.x, a.y, changes.length]).to.deep.equal([10, -2, 3]);
  });
});

describe('select', () => {
  const PAIR = `<art-rect id="a" x="80" y="100" width="60" height="40" select drag label="A"></art-rect>
    <art-group x="200" y="100" rotate="90" scale="2 -2"><art-rect id="b" width="20" select drag label="B"></art-rect></art-group>`;
  const SHIFT = { modifier: 'shift' };

  it('picks one, adds with Shift, narrows by a click and clears on empty space', async () => {
    const { canvas } = await scene(PAIR);
    const events = record(canvas, 'shapley-select');
    await mouse.click(at(canvas, 80, 100));
    await mouse.click(at(canvas, 200, 100), SHIFT);
    await mouse.click(at(canvas, 80, 100), SHIFT);
    await mouse.click(at(canvas, 80, 100), SHIFT);
    await mouse.click(at(canvas, 200, 100));
    await mouse.click(at(canvas, 10, 10));
    await mouse.click(at(canvas, 10, 10));
    expect(events.map(({ detail }) => detail.selection.map(({ id }) => id).join(''))).to.deep.equal(
      ['a', 'ab', 'b', 'ab', 'b', ''],
    );
  });

  it('scales about the opposite corner or side, inside a turned group', async () => {
    const { canvas, a } = await scene(TURNED('select selected'));
    await pull(canvas, 'Scale from the bottom right', [-4, 20]);
    expectNear([...a.scale, ...boxOf(a)], [1.2, 1.2, 186, 50, 24, 120]);
    await pull(canvas, 'Scale from the bottom', [-36, 7]);
    expectNear(boxOf(a), [150, 50, 60, 120]);
    await pull(canvas, 'Scale from the top left', [10, 20], SHIFT);
    expectNear(boxOf(a), [150, 70, 70, 100]);
    await pull(canvas, 'Scale from the right', [0, -150]);
    expectNear(boxOf(a), [150, 70, 70, 4]);
  });

  it('turns about the middle of a node whose origin is elsewhere, and snaps with Shift', async () => {
    const { canvas, a } = await scene(
      '<art-polygon id="a" points="100 80, 200 80, 200 120, 100 120" select selected></art-polygon>',
    );
    await pull(canvas, 'Rotate', [60, 43], SHIFT);
    expectNear([a.rotate, ...boxOf(a)], [90, 130, 50, 40, 100]);
  });

  it('moves, scales and turns several as one, across a mirrored group', async () => {
    const { canvas, a, b } = await scene(PAIR);
    canvas.selection = [a, b];
    await canvas.updateComplete;
    await mouse.drag(route(canvas, [80, 100], [90, 100]));
    expectNear([...boxOf(a), ...boxOf(b)], [60, 80, 60, 40, 190, 80, 40, 40]);
    await pull(canvas, 'Scale from the bottom right', [-85, -20]);
    expectNear([...boxOf(a), ...boxOf(b)], [60, 80, 30, 20, 125, 80, 20, 20]);
    await pull(canvas, 'Rotate', [40, 36], SHIFT);
    expectNear([...boxOf(a), ...boxOf(b)], [92.5, 47.5, 20, 30, 92.5, 112.5, 20, 20]);
  });

  it('moves the ends of a line', async () => {
    const { canvas, a } = await scene(
      '<art-line id="a" x="100" y="100" scale="2" points="0 0 40 0" select selected></art-line>',
    );
    await pull(canvas, 'Move the end', [20, 40]);
    expectNear(a.points, [0, 0, 50, 20]);
  });

  it('works by touch, where a second finger adds', async () => {
    const { canvas, a, b } = await scene(PAIR);
    await touch(route(canvas, [80, 100]));
    await canvas.updateComplete;
    await touch(route(canvas, [110, 100], [130, 100], [140, 100]));
    expectNear(boxOf(a), [50, 80, 90, 40]);
    await touch(route(canvas, [10, 10]));
    await touch(route(canvas, [80, 100]), route(canvas, [200, 100]));
    expect(canvas.selection).to.deep.equal([a, b]);
  });

  it('works by the keyboard alone', async () => {
    const { canvas, a, b } = await scene(PAIR);
    const clicks = record(canvas, 'click');
    a.focus();
    await press('Enter', '+', '}', '[');
    expect([canvas.selection, a.scale, a.rotate, clicks.length]).to.deep.equal([
      [a],
      [1.1, 1.1],
      14,
      1,
    ]);
    a.rotate = 0;
    await canvas.updateComplete;
    await press('Tab', 'ArrowRight', 'ArrowLeft', 'Tab', 'Tab', 'Shift+ArrowUp');
    expectNear(boxOf(a), [47, 68, 66, 54]);
    b.focus();
    await press('Shift+Enter');
    expect(canvas.selection).to.deep.equal([a, b]);
    await press('Escape');
    expect(canvas.selection).to.deep.equal([]);
  });

  it('keeps its handles out of exports, and drops them with the node', async () => {
    const { canvas, a } = await scene(PAIR);
    const svg = canvas.toSVG();
    a.selected = true;
    expect(canvas.toSVG()).to.equal(svg);
    expect(handleOf(canvas, 'Rotate').checkVisibility()).to.equal(true);
    a.remove();
    await canvas.updateComplete;
    expect(handleOf(canvas, 'Rotate').checkVisibility()).to.equal(false);
  });
});

it('tells a screen reader of labels and text, in order, and keeps the focus through a reorder', async () => {
  const { canvas, a, b } =
    await scene(`<art-arc id="a" label="Sun"></art-arc><art-rect></art-rect><art-text>Noon</art-text>
    <art-group hidden><art-arc label="Moon"></art-arc></art-group><art-rect id="b" label="Sea"></art-rect>`);
  const heard = async () =>
    (await spoken())
      .filter(({ role }) => /^(button|StaticText)$/.test(role))
      .map(({ name }) => name);
  expect(await heard()).to.have.members(['Sun', 'Noon', 'Sea']);
  a.focus();
  canvas.append(a);
  b.label = null;
  await canvas.updateComplete;
  const proxies = [...canvas.shadowRoot.querySelectorAll('.proxies > :not([hidden])')];
  expect(proxies.map((one) => one.ariaLabel ?? one.textContent)).to.deep.equal(['Noon', 'Sun']);
  expect(canvas.shadowRoot.activeElement).to.equal(proxies[1]);
});
