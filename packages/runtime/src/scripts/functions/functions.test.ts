import { Engine, ScriptError, toDebug } from '@nemo-web/script';
import { describe, expect, it } from 'vitest';
import { dateFunctions } from '../dates/functions.js';
import { fileFunctions, FileStore } from './file-io.js';
import { overrides } from './overrides.js';
import { statistics } from './statistics.js';
import { commandFunctions, environmentFunctions } from './system.js';

function memoryStorage(capacity = Infinity) {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, value: string) {
      if (value.length > capacity) throw new Error('the quota is used up');
      items.set(key, value);
    },
  } as unknown as Storage;
}

function run(
  script: string,
  storage = memoryStorage(),
  appId = 'app',
  onFailure = (_: string) => {},
) {
  const engine = new Engine();
  const files = fileFunctions(new FileStore(appId, () => storage, onFailure));
  const system = environmentFunctions('{"SITE": "north"}');
  for (const group of [overrides, dateFunctions, statistics, commandFunctions, system, files]) {
    engine.register(group);
  }
  try {
    return toDebug(engine.eval(script));
  } catch (error) {
    if (error instanceof ScriptError) return error.rootKind;
    throw error;
  }
}

/** Each line is a script, then ` ==> `, then its value or its kind of error. */
function check(title: string, table: string) {
  const rows = table.trim().split('\n');
  describe(title, () => {
    it.each(rows.map((row) => row.trim().split(' ==> ')))('%s', (script, expected) => {
      expect(run(script!)).toBe(expected);
    });
  });
}

check(
  "Nemo's own forms of stock functions",
  String.raw`
  let s = " a-b-c "; [s.trim(), replace(s, "-", "+"), s] ==> ["a-b-c", " a+b+c ", " a-b-c "]
  [parse_int("12px"), parse_int(" 1"), parse_int("-7"), parse_float("4."), parse_float("")] ==> [0, 0, -7, 4.0, 0.0]
  [to_string(12.0), "" + 0.5, 1e21.to_string(), 1e-7.to_string(), "" + 0.0 / 0.0] ==> ["12", "0.5", "1000000000000000000000", "0.0000001", "NaN"]
  [1e30.to_int(), (-1e30).to_int(), 7.9.to_int()] ==> [9223372036854775807, -9223372036854775808, 7]
  [round(-2.5), ceil(1.2), pow(2.0, 3.0), clamp(9, 0, 5), clamp(0.5, 1.0, 2.0), round(20)] ==> [-3.0, 2.0, 8.0, 5, 1.0, 20.0]
  substring("n🙂rth", 1, 2) ==> "🙂r"
  [true == "true", "false" != false, true == "yes", true == 1] ==> [true, false, false, false]
  [json_parse("[2, 2.0]"), json_parse("{"), json_stringify(#{b: 1.0, a: [(), 0.0 / 0.0]})] ==> [[2, 2.0], (), "{\"a\":[null,null],\"b\":1.0}"]
  let s = "xx"; loop { s = s.replace("x", "xx") } ==> ErrorDataTooLarge
  `,
);

check(
  'dates',
  String.raw`
  let t = datetime_parse("2024-02-29 13:05:09", "%Y-%m-%d %H:%M:%S"); [t.timestamp_millis(), t.year, t.month0, t.ordinal, "" + t] ==> [1709211909000, 2024, 1, 60, "2024-02-29T13:05:09+00:00"]
  datetime_unix(1609675445).format("%a %B %e %-d %I:%M %p %j %G-W%V %U %y %%") ==> "Sun January  3 3 12:04 PM 003 2020-W53 01 21 %"
  datetime_millis(-1).format("%F %T%.3f %:z") ==> "1969-12-31 23:59:59.999 +00:00"
  datetime_unix(0).format("%B", "de_DE") ==> "Januar"
  datetime_parse("2024-02-29", "%Y-%m-%d") ==> ErrorRuntime
  datetime_parse("2023-02-29 00:00", "%F %R") ==> ErrorRuntime
  datetime_parse("2023-02-28 00:00 and more", "%F %R") ==> ErrorRuntime
  datetime_parse("5 Mar 99 12:30 am", "%d %b %y %I:%M %p").to_rfc2822() ==> "Fri, 5 Mar 1999 00:30:00 +0000"
  let a = datetime_rfc3339("2024-01-01T00:00:00.5+02:00"); let b = datetime_rfc2822("Wed, 3 Jan 2024 21:00:00 GMT"); [a.diff(b).days, b.diff(a).hours, a.nanosecond] ==> [-2, 70, 500000000]
  let t = datetime_rfc3339("2024-01-31T10:00:00Z"); t.add_months(1); t.hour = 23; t.timezone("Asia/Kolkata"); "" + t ==> "2024-03-01T04:30:00+05:30"
  let d = timedelta_days(1); d.minus(timedelta_hours(30)); d.abs(); d.minutes ==> 360
  datetime_unix(0).years_since(datetime_rfc3339("1999-12-31T00:00:00Z")) ==> -29
  datetime_unix(1 << 60) ==> ErrorRuntime
  `,
);

check(
  'statistics',
  String.raw`
  let a = [4, 1, 7, 4]; [mean(a), median(a), a.min(), max(a), sum(a), prod(a), mode(a), argmax(a)] ==> [4.0, 4.0, 1, 7, 16, 112, 4, 2]
  [std([2, 4, 6]), std([1]), max([1, 2.5, 3]), prctile([0, 10], 25), iqr([1, 2, 3, 4, 5])] ==> [2.0, NaN, 3.0, 2.5, 2.0]
  [mink([3, 1, 2], 2), maxk([3, 1, 2], 2), bounds([3, 1, 2]), max(1, 2)] ==> [[1, 2], [2, 3], [1, 3], 2]
  mean([]) ==> ErrorArithmetic
  mean(["1"]) ==> ErrorArithmetic
  `,
);

check(
  'the environment',
  String.raw`
  set_env("A", "b"); [env("SITE"), env("PATH"), envs()] ==> ["north", "", #{"A": "b", "SITE": "north"}]
  try { cmd(["ls"]).build().run() } catch (e) { return "command" in e && "source" in e } ==> true
  `,
);

check(
  'files',
  String.raw`
  let f = open_file("no/such/folder/a.txt", "w"); [f.write("héllo"), path("./no/such/../such/folder/a.txt").exists, path("no").is_dir, path("n").exists] ==> [6, true, true, false]
  open_file("a", "w").write("12345"); open_file("a", "w").write("x"); open_file("a", "a").write("!"); open_file("a", "r").read_string() ==> "x2345!"
  let f = open_file("a"); f.write("long"); f.truncate_file(); f.write("s"); f.seek(0); [f.read_string(), f.bytes()] ==> ["s", 1]
  open_file("absent", "r") ==> ErrorRuntime
  open_file("a"); open_file("a", "wx") ==> ErrorRuntime
  open_file("a"); open_file("a", "r").write("x") ==> ErrorRuntime
  open_file("d/b"); create_dir("d/a"); let names = open_dir("d").map(|p| "" + p); remove_file("d/b"); [names, path("d/b").exists] ==> [["/d/a", "/d/b"], false]
  let f = open_file("a"); loop { f.write("0123456789") } ==> ErrorTooManyOperations
  `,
);

describe('the file store', () => {
  it('keeps files for their own app alone', async () => {
    const storage = memoryStorage();
    run('open_file("../notes").write("🙂")', storage, 'one');
    await Promise.resolve();
    expect(run('open_file("/notes", "r").read_string()', storage, 'one')).toBe('"🙂"');
    expect(run('[path("notes").exists, path("../one/notes").exists]', storage, 'two')).toBe(
      '[false, false]',
    );
  });

  it('tells of a write that could not be kept', async () => {
    const failures: string[] = [];
    run('open_file("big").write("12345")', memoryStorage(4), 'app', (message) =>
      failures.push(message),
    );
    await Promise.resolve();
    expect(failures).toEqual([expect.stringMatching(/\/big .*quota/)]);
  });
});
