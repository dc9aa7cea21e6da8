app {
  window {
    title = "Tasks"
    header_bar {
      theme_toggle = true
    }
  }
}

source "counts" {
  type = "http"
  url  = "/api/counts"
}

component "counts" {
  type = "stat-group"

  stat "open" {
    label = "Open"
    value = data.counts.open
  }
  stat "urgent" {
    label = "High priority"
    value = data.counts.high
  }
  stat "done" {
    label = "Done"
    value = data.counts.done
  }
}

component "columns" {
  type             = "grid"
  columns          = 2
  min_column_width = 420

  component "work" {
    type    = "stack"
    spacing = 16

    component "tasks" {
      type    = "table"
      title   = "All tasks"
      source  = "/api/tasks"
      refresh = "10s"

      column "title" { label = "Title" }
      column "team" { label = "Team" }
      column "priority" { label = "Priority" }
      column "status" {
        label  = "Status"
        format = "status"
      }
    }

    component "actions" {
      type = "button-group"

      button "finish" {
        label  = "Finish the next task"
        action = "/api/tasks/finish"
      }
      button "clear" {
        label   = "Delete finished tasks"
        action  = "/api/tasks/done"
        method  = "DELETE"
        style   = "danger"
        confirm = "Finished tasks are deleted for good."
      }
    }

    component "create" {
      type         = "form"
      title        = "New task"
      action       = "/api/tasks"
      submit_label = "Create"

      field "title" {
        label       = "Title"
        placeholder = "What needs doing?"
        required    = true
      }
      field "team" {
        type       = "searchable-select"
        label      = "Team"
        api_source = "/api/teams"
      }
      field "priority" {
        type  = "select"
        label = "Priority"

        option "normal" { label = "Normal" }
        option "high" { label = "High" }
      }
    }
  }

  component "assistant" {
    type        = "chat"
    title       = "Assistant"
    stream      = "/api/chat"
    placeholder = "Ask what is open, or to add a task"
    views       = true
    allow       = "/api/tasks /api/teams"
    min_height  = 520
  }
}
