import * as curves from 'd3-ease';
import { afterEach, beforeEach, describe, it, expect, seeded } from '../../testing/node.js';
import { D } from '../path/d.js';
import { toEase } from './ease.js';
import { clock, spring, tween } from './index.js';

/** The spring's equation, integrated in tiny steps. */
function integrate([mass, tension, friction], from, to, seconds) {
  let [x, v] = [from, 0];
  const dt = seconds / 100_000;
  for (let step = 0; step < 100_000; step++) {
    v += ((-tension * (x - to) - friction * v) / mass) * dt;
    x += v * dt;
  }
  return [x, v];
}

const linear = (initial) => tween(initial, { duration: 1000, ease: 'linear' });

describe('motion values', () => {
  beforeEach(() => (clock.manual = true));
  afterEach(() => {
    clock.step(1e6);
    clock.manual = false;
  });

  it('follows the equation of a spring, however the time is cut', () => {
    const random = seeded(5);
    const springs = [
      [1, 100, 20],
      [1, 180, 12],
      [1, 280, 120],
      [3, 50, 1],
    ];
    for (const settings of springs) {
      const value = spring(10, settings);
      value.set(110);
      for (let left = 0.3; left > 0;) {
        const step = Math.min(left, random.between(0.001, 0.1));
        clock.step(step);
        left -= step;
      }
      const [x, v] = integrate(settings, 10, 110, 0.3);
      expect(value.value).to.be.closeTo(x, 0.01);
      expect(value.velocity).to.be.closeTo(v, 0.1);
    }
  });

  it('comes to rest on the target exactly, at any scale', async () => {
    for (const [from, to] of [
      [0, 1e-9],
      [0, 1e12],
      [1e15, 1e15 + 1],
      [3, 3],
    ]) {
      const value = spring(from, 'wobbly');
      const arrival = value.set(to);
      for (let frame = 0; frame < 300; frame++) clock.step(1 / 60);
      expect([value.value, value.isMoving, value.velocity]).to.deep.equal([to, false, 0]);
      expect(await arrival).to.equal(true);
    }
  });

  it('keeps its velocity when it is sent elsewhere', async () => {
    const value = spring([0, 0]);
    const first = value.set([100, -50]);
    clock.step(0.1);
    const { velocity } = value;
    value.set([0, 0]);
    expect(velocity[0]).to.be.above(100);
    expect(value.velocity).to.deep.equal(velocity);
    expect(await first).to.equal(false);
  });

  it('stops and jumps', () => {
    const value = linear(0);
    value.set(10);
    clock.step(0.5);
    value.stop();
    clock.step(0.5);
    expect([value.value, value.target]).to.deep.equal([5, 5]);
    value.jump(7);
    expect([value.value, value.isMoving]).to.deep.equal([7, false]);
  });

  it('knows every easing of d3 in every spelling', () => {
    for (const [name, curve] of Object.entries(curves)) {
      const kebab = name.slice(4).replace(/(?<!^)[A-Z]/g, '-$&');
      for (const spelling of [name, name.slice(4), kebab.toLowerCase(), ` ease-${kebab} `])
        expect(toEase(spelling), spelling).to.equal(curve);
    }
    expect(toEase('ease-out')).to.equal(curves.easeCubicOut);
  });

  it('blends colours, text with numbers, and paths', () => {
    const pairs = [
      ['red', '#0000ff'],
      ['transparent', 'white'],
      ['translate3d(0px, 10px, -2.5px)', 'translate3d(10px, 30px, 2.5px)'],
      [new D('M0 0H10V10H0Z'), new D('M0 0H30V30H0Z')],
      ['left', 'right'],
    ];
    const values = pairs.map(([from]) => linear(from));
    values.forEach((value, index) => value.set(pairs[index][1]));
    clock.step(0.5);
    const [color, fade, text, path, word] = values.map(({ value }) => value);
    expect([color, fade, text, word]).to.deep.equal([
      'rgb(128, 0, 128)',
      'rgba(255, 255, 255, 0.5)',
      'translate3d(5px, 20px, 0px)',
      'right',
    ]);
    expect(path.bounds.width).to.be.closeTo(20, 1e-6);
  });

  it('maps through stops and functions, and tells subscribers', () => {
    const value = linear(0);
    const stops = [
      [0, 1, 3],
      [10, 20, 0],
    ];
    const mapped = [
      value.to(...stops),
      value.to(...stops, { clamp: true }),
      value.to([0, 4], ['black', 'white']),
      value.to((x) => x * 2).to([0, 8], ['0px', '80px']),
    ];
    const heard = [];
    const stop = mapped[0].subscribe((now) => heard.push(now));
    value.jump(2);
    expect(mapped.map(({ value }) => value)).to.deep.equal([10, 10, 'rgb(128, 128, 128)', '40px']);
    value.jump(4);
    expect(mapped.map(({ value }) => value)).to.deep.equal([-10, 0, 'white', '80px']);
    stop();
    value.jump(1);
    expect(heard).to.deep.equal([10, -10]);
  });

  it('refuses what it cannot animate, and stays as it was', () => {
    const value = linear(1);
    expect(() => value.set(NaN)).to.throw('Cannot animate NaN');
    expect(value.target).to.equal(1);
    expect(() => spring(0, '1 170 0')).to.throw('each above 0');
    expect(() => tween(0, { duration: -1 })).to.throw('0 or more milliseconds');
    expect(() => value.to([1, 0], [0, 1])).to.throw('rising numbers');
  });
});
