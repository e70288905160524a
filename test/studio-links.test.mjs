// The studio's links, without a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { design, htmlOf, pattern } from '../demo/studio/design.js';
import { GALLERY } from '../demo/studio/gallery.js';
import { LinkError } from '../demo/sealed-link.js';
import { fromLink, toLink } from '../demo/studio/link.js';
import { randomDesign } from '../demo/studio/random-design.js';
import { seededRandom } from '../dist/core/formula/random.js';

const DESIGNS = Object.values(GALLERY);

function streamOf(seed) {
  let count = 0;
  const next = () => seededRandom(seed, count++);
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}

test('every design comes back from its link as it was', () => {
  const { next } = streamOf(1);
  const random = Array.from({ length: 200 }, () => randomDesign(DESIGNS[0], next));
  const unusual = design('#fff', pattern({ rotate: '2π × √(x) − 45° "<😀>" &#%' }));
  for (const each of [...DESIGNS, ...random, unusual, design('none')]) {
    assert.match(toLink(each), /^v1\.[\w-]+\.\w+$/);
    assert.deepEqual(fromLink(toLink(each)), each);
  }
});

test('a link that was made in format 1 still opens', () => {
  assert.deepEqual(
    fromLink(
      'v1.eyJjYW52YXMiOnsid2lkdGgiOiI5NjAiLCJoZWlnaHQiOiI2NDAiLCJiYWNrZ3JvdW5kLWNvbG9yIjoiZ29sZCJ9LCJsYXllcnMiOlt7InRhZyI6InNoYXBlLXBhdHRlcm4iLCJoaWRkZW4iOmZhbHNlLCJhdHRyaWJ1dGVzIjp7InNoYXBlIjoic3RhciJ9fV19.1mjoa7d',
    ),
    design('gold', pattern({ shape: 'star' })),
  );
});

test('a link of a later format says so', () => {
  assert.throws(() => fromLink(toLink(DESIGNS[0]).replace('v1', 'v2')), /has format 2/);
});

test('a link that is cut or changed anywhere is refused', () => {
  const { next, pick } = streamOf(2);
  for (let trial = 0; trial < 5000; trial++) {
    const link = toLink(pick(DESIGNS));
    const at = Math.floor(next() * link.length);
    const rest = pick(['', link.slice(at + 1), link.slice(at + 9), link.slice(at)]);
    const spoiled = link.slice(0, at) + pick(['', 'A', '.', '%', ' ', 'é', '\n']) + rest;
    if (spoiled !== link) assert.throws(() => fromLink(spoiled), LinkError, spoiled);
  }
});

test('a well-formed link with anything inside gives a sound design or our own error', () => {
  const { pick } = streamOf(3);
  const junk = [
    null,
    0,
    -1e308,
    true,
    '',
    'script',
    'x'.repeat(20_001),
    [],
    [[]],
    {},
    { toString: 1 },
  ];
  const keys = [
    'onclick',
    'style',
    '__proto__',
    'a b',
    'tag',
    'attributes',
    'layers',
    'canvas',
    'd',
    '0',
  ];
  let opened = 0;
  for (let trial = 0; trial < 3000; trial++) {
    const holder = { design: structuredClone(pick(DESIGNS)) };
    const { canvas, layers } = holder.design;
    const target = pick([holder, holder.design, canvas, layers, layers[0], layers[0].attributes]);
    const key = pick([...keys, ...Object.keys(target)]);
    Object.defineProperty(target, key, { value: pick(junk), enumerable: true });
    try {
      const markup = htmlOf(fromLink(toLink(holder.design))).replace(/^<script.*/, '');
      assert.doesNotMatch(markup, /<script|onclick|style=|__proto__|\[object/);
      opened++;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
    }
  }
  assert.ok(opened > 100 && opened < 2900);
});

test('links hold up to 24 layers and 60,000 characters', () => {
  const linkOf = (count, d = 'M0 0') => toLink(design('red', ...Array(count).fill(pattern({ d }))));
  assert.equal(fromLink(linkOf(24)).layers.length, 24);
  assert.throws(() => fromLink(linkOf(25)), /24 layers/);
  assert.equal(fromLink(linkOf(2, '0'.repeat(20_000))).layers.length, 2);
  assert.throws(() => fromLink(linkOf(3, '0'.repeat(20_000))), /over 60000/);
});
