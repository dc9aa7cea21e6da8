// Prints `git log` and `git show --numstat` as JSON, which git itself cannot.
import { execFileSync } from 'node:child_process';

const [what, argument] = process.argv.slice(2);

/** This runs beside the config, but the repository is where `nemo` was started. */
function records(args) {
  const options = { cwd: process.env.NEMO_START_FOLDER, encoding: 'utf8', maxBuffer: 2 ** 26 };
  return execFileSync('git', args, options).split('\0').filter(Boolean);
}

function commits() {
  return records(['log', '-z', `--max-count=${argument}`, '--format=%H%n%an%n%aI%n%s']).map(
    (record) => {
      const [hash, author, date, subject] = record.split('\n');
      return { hash, author, date, subject };
    },
  );
}

function files() {
  return records(['show', '-z', '--numstat', '--no-renames', '--format=', argument]).map(
    (record) => {
      const [added, removed, ...name] = record.trimStart().split('\t');
      return { name: name.join('\t'), added: Number(added) || 0, removed: Number(removed) || 0 };
    },
  );
}

console.log(JSON.stringify(what === 'files' ? files() : commits()));
