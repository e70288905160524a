import { describe, it, expect } from '../../testing/node.js';
import { D, PathError, type Command } from './index.js';
import { expectBounds } from './testing/checks.js';

const BAR = 'm10 10h40v20h-40z';

describe('D', () => {
  it('takes text, numbers, commands and another D', () => {
    const commands: Command[] = [['M', 0, 0], ['L', 4, 0], ['L', 4, 3], ['Z']];
    const text = 'M0 0L4 0L4 3Z';
    for (const source of [text, [0, 0, 4, 0, 4, 3], commands, () => commands, D.parse(text)]) {
      expect(`${new D(source)}`).to.equal(text);
      expect([...new D(source).each()]).to.eql(commands);
      expect(new D(source).length).to.equal(12);
    }
    expect(`${D.fromLines([[0, 0], { x: 4, y: 0 }, [4, 3]])}`).to.equal(text);
  });

  it('keeps commands as written until the geometry changes', () => {
    expect(`${new D([...D.parse(BAR)])}`).to.equal(BAR);
    expect(`${new D(BAR).setMargin(1)}`).to.equal(BAR);
    expect(`${new D(BAR).toAbsolute()}`).to.equal('M10 10L50 10L50 30L10 30Z');
    expect(new D('M.123 0h1').toString(1)).to.equal('M0.1 0L1.1 0');
  });

  it('is not changed by its methods, its source or its output', () => {
    const source: [Command[0], ...number[]][] = [['M', 1, 2]];
    const d = new D(source);
    d.scale(2).translate(1, 1);
    source[0][1] = 9;
    ([...d][0] as unknown as number[])[2] = 9;
    expect(`${d}`).to.equal('M1 2');
  });

  it('reads a generator once for each output, also through derived paths', () => {
    let reads = 0;
    const live = new D(function* (): Generator<Command> {
      yield ['M', 0, 0];
      yield ['h', ++reads];
    })
      .scale(10)
      .setMargin(1);
    expect(reads).to.equal(0);
    expect([`${live}`, live.length, live.cached().d]).to.eql(['M0 0L10 0', 20, 'M0 0L30 0']);
    const shape = D.shape(0, () => [0, 0, ++reads, 1]);
    expect([shape.bounds.width, shape.bounds.width]).to.eql([4, 5]);
  });

  it('transforms', () => {
    const d = new D(BAR);
    expectBounds(d.translate(1, 2).scale(2, -1).getBounds(), [22, -32, 102, -12]);
    expectBounds(d.rotate(90).bounds, [-30, 10, -10, 50]);
    expectBounds(d.rotate(90, [30, 20]).bounds, [20, 0, 40, 40]);
    expectBounds(d.transform(new Float32Array([1, 0, 1, 1, 0, 0])).bounds, [20, 10, 80, 30]);
  });

  it('measures, tests points and reverses', () => {
    const d = new D(BAR);
    expect(d.pointAt(50)).to.eql({ x: 50, y: 20 });
    expect([d.contains(20, 20), d.contains(5, 20, 'evenodd')]).to.eql([true, false]);
    expect(`${d.reverse()}`).to.equal('M10 30L50 30L50 10L10 10Z');
  });

  it('rounds absolute and relative points', () => {
    expect(`${D.rounded(1, [5, 5, 4, 0, 0, 4])}`).to.equal('M5 5L8 5A1 1 0 0 1 9 6L9 9');
    expect(`${D.rounded(1, [5, 5, 4, 0, 0, 4], true)}`).to.equal(
      `${D.shape(1, [5, 5, 9, 5, 9, 9])}`,
    );
  });

  it('puts the margin round its view box', () => {
    expect(new D(BAR, 2).viewBox).to.equal('8 8 44 24');
    expect(D.polygon(4).setMargin(0.1).scale(2).viewBox).to.equal('-2.1 -2.1 4.2 4.2');
  });

  it('keeps its ratio in object-bounding units', () => {
    const unit = new D(BAR, 2).toObjectBounding();
    expect(unit).to.include({ viewBox: '0 0 1 1', aspectRatio: 2, isObjectBounding: true });
    expect(new D(BAR).isObjectBounding).to.be.false;
    expect([unit.round(0.1), unit.scale(5), unit.scale(3, 1)].map((d) => d.aspectRatio)).to.eql([
      2, 2, 3,
    ]);
    expect(unit.setAspectRatio(4).aspectRatio).to.equal(4);
    unit.aspectRatio = 3;
    expect(unit.toObjectBounding().aspectRatio).to.equal(3);
  });

  it('blends paths, ratios and margins', () => {
    const blend = D.interpolate(
      new D(BAR).toObjectBounding(),
      D.polygon(4).toObjectBounding().setMargin(2),
    );
    expect(blend(0.5).aspectRatio).to.be.closeTo(Math.SQRT2, 1e-9);
    expect(blend(0.5).margin).to.equal(1);
    expect(`${D.interpolate(BAR, D.star())(0)}`).to.equal(BAR);
  });

  it('is stored and restored', () => {
    const item = new D(BAR).toObjectBounding().setMargin(1).cached();
    const stored = {
      version: 1,
      d: 'M0 0L1 0L1 1L0 1Z',
      aspectRatio: 2,
      objectBounding: true,
      margin: 1,
    };
    expect(item).to.eql(stored);
    expect(D.fromCached(JSON.parse(JSON.stringify(item))).cached()).to.eql(stored);
    const old = { d: item.d, aspectRatio: '4 / 3', objectBounding: true };
    expect(D.fromCached(old).aspectRatio).to.equal(4 / 3);
  });

  it('refuses stored data that is damaged or newer', () => {
    const good = new D(BAR).cached();
    const restore = (change: object) => () => D.fromCached({ ...good, ...change });
    expect(restore({ version: 2 })).to.throw('version 2');
    expect(restore({ d: 5 })).to.throw('"d"');
    expect(restore({ d: 'M0' })).to.throw(PathError);
    expect(restore({ aspectRatio: null })).to.throw('aspectRatio');
    expect(restore({ version: undefined, aspectRatio: '4 / 0' })).to.throw('"4 / 0"');
    expect(restore({ objectBounding: 'yes' })).to.throw('objectBounding');
    expect(() => D.fromCached(null as never)).to.throw('cached path');
  });

  it('throws at once on bad sources and arguments', () => {
    expect(() => new D('M0 0L1')).to.throw(PathError, 'offset 6');
    expect(() => new D([0, 0, 1])).to.throw('pairs');
    expect(() => new D([['L', 0, 0]])).to.throw('Start with a move');
    expect(() => new D([['M', 0]])).to.throw('exactly 2');
    expect(() => new D({} as never)).to.throw('made from {}');
    const d = new D(BAR);
    for (const call of [
      () => new D([0, NaN]),
      () => new D([['M', 0, Infinity]]),
      () => d.scale(NaN),
      () => d.rotate(Infinity),
      () => d.setMargin(-1),
      () => d.setAspectRatio(0),
      () => d.pointAt(NaN),
      () => d.contains(0, 0, 'odd' as never),
      () => D.interpolate(d, d)(NaN),
    ]) {
      expect(call).to.throw(RangeError);
    }
  });

  it('stops a generator that never ends', () => {
    const endless = new D(function* (): Generator<Command> {
      for (;;) yield ['M', 0, 0];
    });
    expect(() => `${endless}`).to.throw(RangeError, 'at most');
  });
});
