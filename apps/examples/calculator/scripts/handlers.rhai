const MOST_DIGITS = 14;

// `entry` is the number on show, as text. `total` and `operator` wait for their second operand.
fn cleared() {
    #{ entry: "0", is_typing: false, total: (), operator: () }
}

fn state() {
    get_data("calculator") ?? cleared()
}

fn show(state) {
    set_data("calculator", state);
    set_component_text("display", state.entry);
    set_component_text("pending", `${state.total} ${state.operator}`);
}

// Rounding hides the noise of binary fractions, as in 0.1 + 0.2.
fn as_entry(number) {
    if !number.is_finite { return "Error"; }
    if abs(number) >= 1e6 { return number.to_string(); }
    (round(number * 1e10) / 1e10).to_string()
}

fn work_out() {
    let operand = parse_float(this.entry);
    let result = switch this.operator {
        "+" => this.total + operand,
        "−" => this.total - operand,
        "×" => this.total * operand,
        "÷" => this.total / operand,
        _ => operand,
    };
    this = cleared();
    this.entry = as_entry(result);
}

fn on_digit(id) {
    let key = get_component_label(id);
    let state = state();
    if !state.is_typing { state.entry = "0"; }
    if state.entry.len >= global::MOST_DIGITS || (key == "." && key in state.entry) { return; }
    state.entry = if state.entry == "0" && key != "." { key } else { state.entry + key };
    state.is_typing = true;
    show(state);
}

fn on_operator(id) {
    let state = state();
    // A second operator in a row takes the place of the first.
    if state.is_typing { state.work_out(); }
    if state.entry != "Error" {
        state.total = parse_float(state.entry);
        state.operator = get_component_label(id);
    }
    show(state);
}

fn on_equals() {
    let state = state();
    state.work_out();
    show(state);
}

fn scale_entry(factor) {
    let state = state();
    state.entry = as_entry(parse_float(state.entry) * factor);
    show(state);
}

fn on_negate() { scale_entry(-1.0) }
fn on_percent() { scale_entry(0.01) }
fn on_clear() { show(cleared()) }
