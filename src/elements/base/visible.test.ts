import '../../index.js';
import {
  at,
  drawn,
  expect,
  messagesFrom,
  shownOn,
  stage,
  mount,
  mouse,
  Picture,
  press,
  record,
} from '../../testing/index.js';

import { declareLater } from '../../testing/late-name.js';

const STEP = '<shapley-input name="step" min="0" max="3" value="0"></shapley-input>';

/** Mounts markup after a slider named `step`, and gives its first element and a way to move that. */
async function stepped(markup) {
  const input = await mount(STEP + markup);
  const goTo = (step) => ((input.value = step), drawn());
  return [input.nextElementSibling, goTo];
}

const pictureOf = async (host) => Picture.of(await host.toBlob({ scale: 1 }), 'white');

/** The element of ours that Tab reaches from the slider, if any. */
async function tabbedTo(host) {
  host.previousElementSibling.focus();
  await press('Tab');
  return host.shadowRoot.activeElement;
}

describe('visible', () => {
  it('takes a point from pointer and key, and what is built on it still computes', async () => {
    const [board, goTo] = await stepped(`<geometry-board style="width: 200px">
      <geo-point name="A" x="0" y="0" label="A" visible="step >= 1"></geo-point>
      <geo-reflection of="(2, 4)" across="A"></geo-reflection></geometry-board>`);
    const [point, image] = board.children;
    expect(image.result).to.include({ x: -2, y: -4 });
    expect(board.toSVG()).not.to.include('>A<');
    await mouse.drag([at(board), at(board, 150, 100)]);
    expect([point.result.x, await tabbedTo(board)]).to.deep.equal([0, null]);

    await goTo(1);
    expect(board.toSVG()).to.include('>A<');
    expect(await tabbedTo(board)).not.to.equal(null);
    await mouse.drag([at(board), at(board, 150, 100)]);
    expect(point.result.x).to.be.above(1);
  });

  const ROWS = {
    canvas: `<art-canvas width="90" height="30"><art-repeat count="3"><art-rect x="15 + 30 index" y="15"
      width="30" height="30" fill="red" label="Box" visible="index < step"></art-rect></art-repeat></art-canvas>`,
    chart: `<chart-svg width="90" height="30" data="[0, 1, 2]"><chart-collection><chart-rect x="30 index"
      width="30" height="30" fill="red" label="Box" visible="datum < step"></chart-rect></chart-collection></chart-svg>`,
    scene: `<gl-scene flat orthographic style="width: 90px; height: 30px"><gl-repeat count="3">
      <gl-mesh position-x="30 index - 30" label="Box" visible="index < step"><gl-plane-geometry args="30 30">
      </gl-plane-geometry><gl-mesh-basic-material color="red"></gl-mesh-basic-material></gl-mesh></gl-repeat></gl-scene>`,
  };

  for (const [name, markup] of Object.entries(ROWS)) {
    it(`is for each copy of a repeat in a ${name}, to the eye, the pointer and the key`, async () => {
      const [host, goTo] = await stepped(markup);
      const clicks = record(host.querySelector('[visible]'), 'click');
      await drawn();
      expect(await tabbedTo(host)).to.equal(null);
      for (const step of [2, 1, 3]) {
        await goTo(step);
        const picture = await pictureOf(host);
        for (const index of [0, 1, 2]) {
          const x = 15 + 30 * index;
          await mouse.click(at(host, x, 15));
          const expected = index < step ? ['#ff0000', 1] : ['#ffffff', 0];
          expect([picture.hex(x, 15), clicks.splice(0).length]).to.deep.equal(expected);
        }
      }
      expect(await tabbedTo(host)).not.to.equal(null);
    });
  }

  it("leaves a chart's scales as they are, and shows no tooltip", async () => {
    const [chart, goTo] = await stepped(`<chart-svg width="200" height="100" data="[0, 70]">
      <chart-scale name="x" range="20, 180"></chart-scale><chart-axis scale="x"></chart-axis>
      <chart-group visible="step"><chart-curve x="x(datum)" y="20" tooltip="'At ' + datum"></chart-curve></chart-group>
      <chart-curve x="x(datum)" y="20" tooltip="'At ' + datum" visible="step < 1"></chart-curve></chart-svg>`);
    const axis = () => chart.shadowRoot.querySelector('[part~=axis]').textContent;
    const tooltip = () => chart.shadowRoot.querySelector('[part~=tooltip]');
    const ticks = axis();
    await mouse.move(at(chart, 180, 22));
    expect(tooltip().checkVisibility()).to.equal(true);
    chart.lastElementChild.visible = false;
    await goTo(0);
    expect([ticks.includes('50'), axis()]).to.deep.equal([true, ticks]);
    expect(tooltip()?.checkVisibility() ?? false).to.equal(false);
    await mouse.move(at(chart, 179, 21));
    expect(tooltip()?.checkVisibility() ?? false).to.equal(false);
  });

  it('hides a row that lacks the field', async () => {
    const chart =
      await mount(`<chart-svg data='[{"on": true}, {"on": false}, {}]'><chart-collection>
      <chart-circle r="3" visible="datum.on"></chart-circle></chart-collection></chart-svg>`);
    expect(chart.shadowRoot.querySelectorAll('circle')).to.have.length(1);
  });

  it("is three.js's own on a material", async () => {
    const [scene, goTo] = await stepped(`<gl-scene><gl-mesh><gl-box-geometry></gl-box-geometry>
      <gl-mesh-basic-material visible="step > 0"></gl-mesh-basic-material></gl-mesh></gl-scene>`);
    const { object: mesh } = scene.firstElementChild;
    expect([mesh.visible, mesh.material.visible]).to.deep.equal([true, false]);
    await goTo(1);
    expect(mesh.material.visible).to.equal(true);
  });

  it('takes a host or an input off the page, and formulas still read them', async () => {
    const [scope, goTo] = await stepped(`<div>
      <shapley-input name="n" value="3" visible="step"></shapley-input>
      <geometry-board name="b" visible="step"><geo-point name="A" x="n + 1"></geo-point></geometry-board>
      <shapley-scope visible="step"><p>Words</p></shapley-scope></div>
      <art-canvas><art-rect x="10 b.A.x" width="2"></art-rect></art-canvas>`);
    expect(scope.offsetHeight).to.equal(0);
    expect(scope.nextElementSibling.firstElementChild.bounds.left).to.equal(39);
    await goTo(1);
    for (const shown of scope.querySelectorAll('[name=n], [name=b], p'))
      expect(shown.offsetHeight).to.be.above(0);
  });

  it('shows nothing while its name is still to come, and says so if it never does', async () => {
    const define = declareLater(stage(), 'late');
    const shape = await mount('<shapley-shape visible="late"></shapley-shape>');
    expect(shape.offsetWidth).to.equal(0);
    await define(true);
    await drawn();
    expect(shape.offsetWidth).to.be.above(0);

    await messagesFrom(() => (shape.visible = 'never'), { show: true });
    expect(shownOn().join()).to.include('Unknown name "never"');
  });

  it('leaves no hole in a grid', async () => {
    const [grid, goTo] = await stepped(`<shapley-grid><shapley-cell visible="step"></shapley-cell>
      <shapley-cell></shapley-cell></shapley-grid>`);
    const place = (cell) => [cell.offsetLeft, cell.offsetTop];
    const first = place(grid.children[1]);
    await goTo(1);
    expect(place(grid.children[0])).to.deep.equal(first);
    expect(place(grid.children[1])).not.to.deep.equal(first);
  });
});
