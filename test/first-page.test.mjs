import { test } from 'node:test';
import { checkFirstPage } from './support/first-page.mjs';
import { useSite } from './support/site.mjs';

const site = useSite();

test('one script tag draws the first page', async () =>
  checkFirstPage(await site.visit('/demo/first-page.html')));
