import { describe, expect, it } from 'vitest';
import { outcome } from './testing/outcome.js';

/** Each line is a script, then ` ==> `, then its value or its kind of error. */
function check(title: string, table: string) {
  const rows = table.trim().split('\n');
  describe(title, () => {
    it.each(rows.map((row) => row.trim().split(' ==> ')))('%s', (script, expected) => {
      expect(outcome(script!)).toBe(expected);
    });
  });
}

check(
  'syntax',
  String.raw`
  [0xffff_ffff_ffff_fffe, 0B11, 0O17, -9223372036854775808] ==> [-2, 3, 15, -9223372036854775808]
  [9223372036854775808, 2., 1E3, -7.abs()] ==> [9.223372036854776e18, 2.0, 1000.0, 7]
  0x1f.5 ==> Parse
  0b12 ==> Parse
  let u = ( ); ==> Parse
  let _9 = 1; ==> Parse
  7 - -+-2 ==> 5
  [1]["a"] ==> Parse
  #{a: 1}[0] ==> Parse
  let s = "gauge"; [s[..2], s[3..], s[..], s[-2..], s[1..-1]] ==> ["ga", "ge", "gauge", "ge", "aug"]
  let m = #{a: #{}}; (m.a).b = 3; m ==> #{"a": #{"b": 3}}
  let m = #{}; m.f().g = 1 ==> Parse
  this ==> Parse
  loop { let f = || { break; }; } ==> Parse
  { export let x = 1; } ==> Parse
  fn first(a) { a.get(0) ?? return "none"; "some" } [first([]), first([1])] ==> ["none", "some"]
  |a, b| { a - b }.curry(9).call(2) ==> 7
  let inside = false; !inside ==> true
  3; fn late() {} ==> 3
  `,
);

check(
  'values and evaluation order',
  String.raw`
  let a = [1]; a.push({ a.push(9); 2 }); a ==> [1, 9, 2]
  let x = 1; x + { x = 10; 1 } ==> 2
  let x = true; let y = false; x = y || x; x ==> true
  let a = [1]; a[0] = a; a ==> [[1]]
  let a = [1]; a += a; a ==> [1, 1]
  let m = #{l: []}; m.l.push(1); let c = m; m.l.push(2); [c, m] ==> [#{"l": [1]}, #{"l": [1, 2]}]
  let m = #{l: []}; m.l.push(1); let l = m.get("l"); m.l.push(2); l ==> [1]
  let m = #{l: []}; m.l.push(1); let v = m.values(); m.l.push(2); v ==> [[1]]
  let g = [[]]; g[0].push(1); for row in g { row.push(2); } g ==> [[1]]
  fn same(v) { v } let m = #{l: []}; m.l.push(1); same(m).l.push(2); m ==> #{"l": [1]}
  fn fresh() { let a = []; a.push(1); a } [fresh(), fresh()] ==> [[1], [1]]
  let out = []; for k in [1, 2] { let m = #{a: 0}; m["k" + k] = k; m.remove("a"); out.push(m); } out ==> [#{"k1": 1}, #{"k2": 2}]
  let u; u?.a.b = 1; u?[0] = 1; u?.a.b.c() ==> ()
  let m = #{}; m.__proto__ = 1; m["constructor"] = 2; [m, #{}.constructor, #{}.toString] ==> [#{"__proto__": 1, "constructor": 2}, (), ()]
  "a".constructor ==> ErrorDotExpr
  constructor(1) ==> ErrorFunctionNotFound
  const A = [1]; push(A, 2); A ==> [1]
  const A = 1; let f = || A += 1; f.call() ==> ErrorInFunctionCall
  let x = [5]; let y = take(x); [x, y] ==> [(), [5]]
  let x = 4; x.tag = 7; let y = x; [y.tag, y + 1, type_of(y), 4.tag] ==> [7, 5, "i64", 0]
  "\uffff" < "🙂" ==> true
  try { 5 } catch { 6 } ==> 5
  try { throw 1 } catch { 6 } ==> ()
  fn deep() { exit(3); } try { deep() } catch { } 4 ==> 3
  let n = 1; switch n { 1 if false => "a", 0..5 => "range", _ => "c" } ==> "range"
  switch 2.5 { 0..3 => "in", _ => "out" } ==> "in"
  `,
);

check(
  'functions and scopes',
  String.raw`
  fn int.twice() { this * 2 } fn twice() { this + this + "!" } [4.twice(), "a".twice(), is_def_fn("i64", "twice", 0)] ==> [8, "aa!", true]
  fn fail() { this = 2; throw 0; } let n = 1; try { n.fail() } catch { } n ==> 2
  let n = 1; let f = |x| this += n; n.call(f, 1) ==> ErrorDataRace
  let n = 1; let f = || n + this; try { n.call(f) } catch { } 5.call(f) ==> 6
  let a = 1; let b = 2; let f = || a; [a.is_shared(), is_shared(b)] ==> [true, false]
  let a = [1]; a.call(Fn("push"), 2); a ==> [1, 2]
  let x = 1; eval("let x = x + 1; let y = 5"); { eval("let x = 9"); } x + y ==> 7
  for i in 0..2 { eval("let z = 1"); break; } is_def_var("z") ==> false
  fn get() { global::K } eval("const K = 3"); get() ==> 3
  eval("fn f() {}") ==> ErrorInFunctionCall
  fn add(n) { total += n; let total = 0; } let total = 1; call!(Fn("add"), 2); total ==> 3
  fn a(x) {} private fn b() {} get_fn_metadata_list("b")[0].access ==> "private"
  fn twice(v) { v * 2 } [[1, 2].map("twice"), [-1].map(Fn("abs"))] ==> [[2, 4], [1]]
  [1].map(Fn("missing")) ==> ErrorInFunctionCall
  `,
);

check(
  'the standard library',
  String.raw`
  let a = [3, 1, 2]; [a.order(), a.order_desc(), a.order_by(|x, y| x > y), a] ==> [[1, 2, 3], [3, 2, 1], [3, 2, 1], [3, 1, 2]]
  let a = ["bb", "c", "aa", "d"]; a.sort_by(|x, y| x.len() - y.len()); a ==> ["c", "d", "bb", "aa"]
  let a = [1, 3, 2, 4]; a.dedup(|x, y| x >= y); a ==> [1, 3, 4]
  let a = [1, 2]; a.for_each(|i| this += i); a ==> [1, 3]
  [[1, 2, 1].find(|v| v < 2, 1), [1, 2, 1].index_of(1, -1)] ==> [1, 2]
  let m = #{a: 1, b: 2}; [m.map(|k| this * 2), m.drain(|k, v| v > 1), m] ==> [#{"a": 2, "b": 4}, #{"b": 2}, #{"a": 1}]
  #{f: Fn("run").curry(1), t: "a\"b"}.to_json() ==> "{\"f\":[\"run\",1],\"t\":\"a\\\"b\"}"
  parse_json("{\"a\": [2, 2.0, null, 9007199254740993]}") ==> #{"a": [2, 2.0, (), 9007199254740993]}
  let b = blob(9, 257); b[0] = 255; b += "é"; [b, b.len, b[-1], type_of(b)] ==> [[ff01010101010101 01c3a9], 11, 169, "blob"]
  let b = blob(4); b.write_le(0..4, 0x01020304); [b, b.parse_le_int(1, 2), b.parse_be_int(0, 1)] ==> [[04030201], 515, 288230376151711744]
  let b = blob(8); b.write_be(0, 8, 1.5); b.parse_be_float(0..8) ==> 1.5
  let b = "héy".to_blob(); b.write_ascii(0, 9, "é!"); [b.as_string(), "<" + b, blob().pop()] ==> ["!éy", "<!éy", 0]
  let n = 0; n[4..8] = 31; n.set_bit(-1, true); [n[4..=5], n.get_bits(4, 8), n < 0] ==> [3, 15, true]
  let n = 1; n[0..65] ==> ErrorBitFieldBounds
  let out = []; for b in 5.bits(0, 3) { out += b; } out ==> [true, false, true]
  let s = "🙂a🙂b"; [s.index_of('b'), s.index_of("🙂", -2), s.sub_string(1, 2), s.pop(), s] ==> [3, 2, "a🙂", b, "🙂a🙂"]
  ["a/b/c".split_rev("/", 2), "abc".split(-1), "abc".split(0)] ==> [["c", "a/b"], ["ab", "c"], ["", "abc"]]
  let s = "a$b"; s.replace("$", "$&$&"); s ==> "a$&$&b"
  to_debug("\x07\u00a0é") ==> "\"\\u{7}\\u{a0}é\""
  let t = timestamp(); [(t + 2) - t > 1.9, t < t + 1] ==> [true, true]
  let t = timestamp(); sleep(0.002); t.elapsed >= 0.002 ==> true
  let out = []; for i in 9223372036854775806..=9223372036854775807 { out += i; } out.len ==> 2
  `,
);

it('reads a script with a byte-order mark and Windows line ends like a clean one', () => {
  expect(outcome('\uFEFFlet a = `\r\nx\r\ny`; // note\r\na + "p\\\r\n   q"')).toBe('"x\\nypq"');
});
