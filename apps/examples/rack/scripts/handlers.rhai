// Stands in for real sensors: each machine drifts around its usual temperature.
fn readings(clock) {
    let usual = #{
        "switch": 41, "web-1": 47, "web-2": 52, "web-3": 45, "api-1": 58, "api-2": 49, "ups-a": 28,
        "router": 44, "cache-1": 39, "db-1": 66, "db-2": 57, "ups-b": 29,
        "queue-1": 43, "gpu-1": 80, "gpu-2": 72, "ups-c": 33,
    };
    let rows = [];
    for id in usual.keys() {
        let drift = sin(clock.tick / 5.0 + rows.len() * 1.7);
        rows.push(#{ id: id, temperature: usual[id] * (1.0 + drift / 10.0) });
    }
    rows
}

fn hottest(clock) {
    readings(clock).reduce(|most, row| max(most, row.temperature), 0.0)
}

fn average(clock) {
    let rows = readings(clock);
    rows.reduce(|sum, row| sum + row.temperature, 0.0) / rows.len()
}
