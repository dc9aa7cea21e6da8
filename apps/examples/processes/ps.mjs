// Prints the output of `ps` as JSON.
import { execFileSync } from 'node:child_process';

const FIELDS = ['pid', 'ppid', 'user', 'pcpu', 'rss', 'stat', 'etime', 'args'];

const output = execFileSync('ps', ['-A', ...FIELDS.flatMap((field) => ['-o', `${field}=`])], {
  encoding: 'utf8',
  env: { ...process.env, LC_ALL: 'C' },
  maxBuffer: 2 ** 26,
});

const rows = output
  .trim()
  .split('\n')
  .map((line) => {
    const [pid, parent, user, cpu, kibibytes, state, elapsed, ...words] = line.trim().split(/\s+/);
    return {
      pid: Number(pid),
      parent: Number(parent),
      user,
      cpu: Number(cpu),
      memory: kibibytes * 1024,
      state,
      elapsed,
      command: words.join(' '),
    };
  });

console.log(JSON.stringify(rows));
