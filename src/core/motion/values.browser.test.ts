import { emulateMedia, expect } from '../../testing/index.js';
import { clock, spring } from './index.js';

describe('motion values', () => {
  beforeEach(() => (clock.manual = true));
  afterEach(() => {
    clock.step(1e6);
    clock.manual = false;
  });

  it('arrives at once under reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const value = spring(0);
    expect([await value.set(5), value.value]).to.deep.equal([true, 5]);
  });
});
