import { describe, expect, it } from '../testing/node.js';
import { lazy } from './lazy.js';

describe('lazy', () => {
  it('loads once when asked, and again only after a failure', async () => {
    let tries = 0;
    const part = lazy(async () => (++tries === 1 ? Promise.reject(new Error('offline')) : 'here'));
    expect(tries).to.equal(0);
    expect(await part.load().catch(({ message }) => message)).to.equal('offline');
    expect(part.value).to.equal(undefined);
    expect(await Promise.all([part.load(), part.load()])).to.deep.equal(['here', 'here']);
    expect([part.value, tries]).to.deep.equal(['here', 2]);
  });
});
