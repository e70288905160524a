import assert from 'node:assert/strict';
import { test } from 'node:test';
import { currentApi, listedApi } from '../scripts/public-api.mjs';

const [current, listed] = [await currentApi(), listedApi()];

const onlyIn = (one, other) =>
  [...one].flatMap(([owner, names]) =>
    names.filter((name) => !other.get(owner)?.includes(name)).map((name) => `${owner}: ${name}`),
  );

test('nothing of the public API is taken away', () =>
  assert.deepEqual(onlyIn(listed, current), []));

test('all of the public API is listed, as "npm run api" does', () =>
  assert.deepEqual(onlyIn(current, listed), []));
