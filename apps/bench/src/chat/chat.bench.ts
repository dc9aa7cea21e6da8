import { contest, printFrames, trial } from '../data/contest.js';

await contest({ Nemo: 'nemo-chat' }, async ({ Nemo }) => {
  printFrames('A reply of 20,000 pieces in a transcript of 1,000 messages', {
    'control: an idle page': await trial(Nemo!, 'control'),
    '2,000 pieces a second': await trial(Nemo!, 'reply', 20_000),
  });
});
