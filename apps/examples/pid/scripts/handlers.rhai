// The plugin's template names these handlers. Its inputs have ids that end in `kp_input` and so on.
fn on_gain_change(id, text) {
    for gain in ["kp", "ki", "kd"] {
        if id.ends_with(`${gain}_input`) { set_data(`pid.${gain}`, parse_float(text.trim())); }
    }
}

fn on_setpoint_change(id, text) {
    set_data("pid.setpoint", parse_float(text.trim()));
}

fn on_enable_toggle(id, is_on) {
    set_data("pid.enabled", is_on == "true");
}
