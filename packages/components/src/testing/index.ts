export { expectAccessible } from './axe.js';
export { deepElements, fixture, focused, part, record, settle, until } from './fixture.js';
export { click, hover, prefer, press, type } from './user.js';
