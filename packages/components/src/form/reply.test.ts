import { expect, test } from 'vitest';
import { readReply } from './reply.js';

test.each([
  ['Too many tasks', 'Too many tasks', {}],
  [{ error: 'No' }, 'No', {}],
  [{ error: { message: 'No' } }, 'No', {}],
  [
    { message: 'No', errors: { a: 'Bad', b: ['Short.', 'Dull.'] } },
    'No',
    { a: 'Bad', b: 'Short. Dull.' },
  ],
  [{ errors: [{ field: 'a', message: 'Bad' }, 'Other'] }, undefined, { a: 'Bad', '': 'Other' }],
  [
    { title: 'Invalid', status: 422, errors: [{ pointer: '#/a', detail: 'Bad' }] },
    'Invalid',
    { a: 'Bad' },
  ],
  [{ detail: [{ loc: ['body', 'a'], msg: 'Bad' }] }, undefined, { a: 'Bad' }],
  [{ id: 1, title: 'A task' }, undefined, {}],
  [[{ message: 'A row' }], undefined, {}],
  [null, undefined, {}],
])('reads %j', (body, message, fields) => {
  const reply = readReply(body);
  expect([reply.message, Object.fromEntries(reply.fields)]).toEqual([message, fields]);
});
