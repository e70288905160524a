import { drawn, errorsFrom, expect, mount, screenshot, stage } from '../../testing/index.js';
import { D, shapeNames } from './index.js';

const user = '<shapley-shape shape="plank" style="width: 120px"></shapley-shape>';
const cacheOf = (d) =>
  `<shapley-cache><shapley-def name="plank" d="${d}"></shapley-def></shapley-cache>`;

describe('<shapley-cache>', () => {
  it('names a shape that is used before it, across shadow roots', async () => {
    const block = stage();
    block.innerHTML = '<div></div><div></div>';
    const [using, naming] = [...block.children].map((div) => div.attachShadow({ mode: 'open' }));
    using.innerHTML = user;
    naming.innerHTML = cacheOf('M0 0H4V1H0Z');
    await drawn(block);
    expect(using.firstChild.offsetHeight).to.equal(30);
    expect(naming.getElementById('plank-clip').localName).to.equal('clipPath');
  });

  it('is followed when it comes late, changes and goes', async () => {
    let shape;
    const errors = await errorsFrom(async () => (shape = await mount(user)));
    expect(errors[0].message).to.include('Unknown name "plank"');
    const cache = await mount(cacheOf('M0 0H4V1H0Z'));
    await drawn();
    expect(shape.offsetHeight).to.equal(30);
    cache.firstChild.d = 'M0 0H2V1H0Z';
    await drawn();
    expect(shape.offsetHeight).to.equal(60);

    shape.remove();
    cache.remove();
    expect(shapeNames()).not.to.include('plank');
    expect(document.querySelector('html > svg')).to.equal(null);
  });

  it('takes a shapes property, and keeps the good ones beside a bad one', async () => {
    const cache = await mount('<shapley-cache></shapley-cache>');
    const plank = new D('M0 0H3V1H0Z').toObjectBounding();
    const [error] = await errorsFrom(
      () => (cache.shapes = { plank, tile: plank.cached(), bad: 'L' }),
    );
    expect(error.message).to.match(/^<shapley-cache shapes=.*In "bad"/);
    expect((await mount(user)).offsetHeight).to.equal(40);
    expect(shapeNames()).to.include('tile');
  });

  it("offers a clip to the page's CSS, also from a hidden place", async () => {
    await mount(`<div hidden>${cacheOf('M0 0H4L0 1Z')}</div>`);
    const box = await mount(
      '<div style="width: 50px; height: 50px; background: red; clip-path: url(#plank-clip)"></div>',
    );
    const picture = await screenshot(box);
    expect([picture.hex(10, 10), picture.hex(40, 40)]).to.deep.equal(['#ff0000', '#ffffff']);
  });

  it('reports a def that lacks a part, and one that is mistyped', async () => {
    const errors = await errorsFrom(() =>
      mount(
        '<shapley-cache><shapley-def name="a"></shapley-def><shapley-deff></shapley-deff></shapley-cache>',
      ),
    );
    expect(errors.map(({ message }) => message)).to.have.members([
      '<shapley-def>: Give it a name and a d.',
      '<shapley-deff>: There is no such tag. Did you mean <shapley-def>?',
    ]);
  });
});
