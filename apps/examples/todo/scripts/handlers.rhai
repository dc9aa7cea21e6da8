const FILE = "tasks.json";
const FORMAT = 1;

fn save(tasks) {
    set_data("tasks", tasks);
    let file = open_file(global::FILE, "w");
    file.truncate_file();
    file.write(json_stringify(#{ version: global::FORMAT, tasks: tasks }));
}

fn draw(task) {
    let row = `task-${task.id}`;
    create_component_with_id("tasks", row, "stack", #{
        direction: "horizontal", justify: "between", align: "center",
    });
    create_component_with_id(row, `done-${task.id}`, "checkbox", #{
        label: task.title, checked: task.done, handlers: #{ change: "mark" },
    });
    create_component_with_id(row, `remove-${task.id}`, "button", #{
        icon: "trash-2", variant: "ghost", size: "sm", accessible_label: `Remove ${task.title}`,
        handlers: #{ click: "remove_one" },
    });
}

// The number at the end of a component's id.
fn task_id(component) {
    parse_int(component.split("-")[-1])
}

fn remove_where(is_unwanted) {
    let tasks = get_data("tasks");
    for task in tasks.drain(is_unwanted) {
        remove_component(`task-${task.id}`);
    }
    save(tasks);
}

fn load() {
    let saved = if path(FILE).exists { json_parse(open_file(FILE, "r").read_string()) };
    let tasks = saved?.tasks ?? [];
    set_data("tasks", tasks);
    for task in tasks { draw(task); }
}

fn add() {
    let title = get_component_property("draft", "value").trim();
    if title == "" { return; }
    let tasks = get_data("tasks");
    let task = #{ id: (tasks.get(-1)?.id ?? 0) + 1, title: title, done: false };
    tasks.push(task);
    save(tasks);
    draw(task);
    set_component_property("draft", "value", "");
}

fn mark(component, is_checked) {
    let tasks = get_data("tasks");
    let id = task_id(component);
    tasks[tasks.index_of(|task| task.id == id)].done = is_checked == "true";
    save(tasks);
}

fn remove_one(component) {
    let id = task_id(component);
    remove_where(|task| task.id == id);
}

fn clear_finished() {
    remove_where(|task| task.done);
}

fn summarize(tasks) {
    if tasks.is_empty { return "Nothing to do"; }
    `${tasks.filter(|task| !task.done).len} of ${tasks.len} left`
}
