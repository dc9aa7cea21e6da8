// Called by on-click="find_slowest" in app.xml.
fn find_slowest(id, event) {
    let services = get_data("services");
    let slowest = services[0];
    for service in services {
        if service.latency > slowest.latency {
            slowest = service;
        }
    }
    set_component_property("answer", "text", `${slowest.service} takes ${slowest.latency} ms.`);
}
