import { contest, printFrames, trial, verdict } from './contest.js';

interface Run {
  frames: number[];
  /** The heap after a collection, once the buffer is full. */
  megabytes: number;
}

await contest({ Nemo: 'nemo-logs' }, async ({ Nemo }) => {
  const control = await trial<number[]>(Nemo!, 'control');
  const runs: Record<string, Run> = {};
  for (const name of ['plain', 'wrapped', 'filtered'])
    runs[name] = await trial(Nemo!, name, 20_000);
  const again = await trial<Run>(Nemo!, 'plain', 20_000);
  const frames = Object.entries(runs).map(([name, run]) => [name, run.frames]);
  printFrames('Logs at 20,000 lines a second', {
    'control: an idle page': control,
    ...Object.fromEntries(frames),
  });

  const [before, after] = [runs.plain!.megabytes, again.megabytes];
  const heap = `${before.toFixed(1)} MB after 160,000 lines, ${after.toFixed(1)} MB after 640,000`;
  console.log(`Heap: ${heap}: ${verdict(after < before * 1.25)}`);
});
