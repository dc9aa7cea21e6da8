import { expect, test } from 'vitest';
import { AllowList } from './allow-list.js';

const PAGE = 'https://app.test/page/';
const list = new AllowList(
  ' /api  files/ wss://live.test/feed /proxy?to=a mailto: javascript: http://[ ',
  PAGE,
);
const admits = (url) => list.admits(new URL(url, PAGE).href);

test.each([
  '/api',
  '/api/',
  '/api/tasks?next=../x#y',
  '/api/a%2Fb',
  '/api/..hidden',
  'files/a.png',
  'wss://app.test/api/chat',
  'HTTPS://APP.TEST:443/api',
  'wss://live.test/feed/1',
  '/proxy?q=1&to=a',
  'mailto:team@app.test',
])('admits %s', (url) => expect(admits(url)).toBe(true));

test.each([
  '/',
  '/api-admin',
  '/api/../admin',
  '/api/%2e%2e/admin',
  '/api/..%2fadmin',
  '/api/%252e%252e%252fadmin',
  '/api/..;/admin',
  '/api/..%5cadmin',
  '/api\\..\\admin',
  '/API',
  'http://app.test/api',
  'ws://app.test/api',
  'https://app.test:8443/api',
  'https://app.test.other.test/api',
  'https://app.test@other.test/api',
  'https://user@app.test/api',
  '//other.test/api',
  '/proxy?to=b',
  '/proxy?to=a&to=b',
  'javascript:void 0',
  'blob:https://app.test/api',
  'tel:1',
])('refuses %s', (url) => expect(admits(url)).toBe(false));

test('an empty list admits nothing, not even the page', () => {
  expect(new AllowList('', PAGE).admits(PAGE)).toBe(false);
});
