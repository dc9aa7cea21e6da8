;; Adds `counter.step` to `counter.total` four times a second.
;; It is written against the canonical ABI by hand, so that building it needs no compiler.
(module
  (import "nemo:plugin/host-api@0.1.0" "get-data"
    (func $get_data (param $path i32) (param $length i32) (param $result i32)))
  (import "nemo:plugin/host-api@0.1.0" "set-data"
    (func $set_data
      (param $path i32) (param $length i32)
      (param $case i32) (param $payload i64) (param $payload_length i32)
      (param $result i32)))
  (import "nemo:plugin/host-api@0.1.0" "log"
    (func $log (param $level i32) (param $message i32) (param $length i32)))

  (memory (export "memory") 1)
  (data (i32.const 0) "counter")
  (data (i32.const 16) "1.0.0")
  (data (i32.const 32) "Counts in steps")
  (data (i32.const 48) "counter.step")
  (data (i32.const 64) "counter.total")
  ;; The manifest: the place and length of its id, name, version and description, and no author.
  (data (i32.const 128)
    "\00\00\00\00\07\00\00\00" "\00\00\00\00\07\00\00\00"
    "\10\00\00\00\05\00\00\00" "\20\00\00\00\0f\00\00\00")

  (global $INFO i32 (i32.const 1))
  (global $INTEGER_VAL i32 (i32.const 2))
  (global $RESULT i32 (i32.const 256))
  (global $total (mut i64) (i64.const 0))

  ;; Text from the host is never kept, so one buffer serves for all of it.
  (func (export "cabi_realloc") (param i32 i32 i32 i32) (result i32)
    (i32.const 1024))

  (func (export "get-manifest") (result i32)
    (i32.const 128))

  (func (export "init")
    (call $log (global.get $INFO) (i32.const 32) (i32.const 15)))

  ;; `counter.step` if it is an integer, and otherwise 1.
  (func $step (result i64)
    (call $get_data (i32.const 48) (i32.const 12) (global.get $RESULT))
    (if (result i64)
      (i32.and
        (i32.load8_u (global.get $RESULT))
        (i32.eq (i32.load8_u offset=8 (global.get $RESULT)) (global.get $INTEGER_VAL)))
      (then (i64.load offset=16 (global.get $RESULT)))
      (else (i64.const 1))))

  (func (export "tick") (result i64)
    (global.set $total (i64.add (global.get $total) (call $step)))
    (call $set_data
      (i32.const 64) (i32.const 13)
      (global.get $INTEGER_VAL) (global.get $total) (i32.const 0)
      (global.get $RESULT))
    (i64.const 250)))
