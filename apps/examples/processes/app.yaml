# The processes of this machine, on Linux and macOS.
version: v1
app:
  name: Processes

start: processes

pages:
  processes:
    title: All processes
    description: Space selects several rows, and an action then runs on each.
    data:
      adapter: cli
      command: node
      args: [ps.mjs]
      refresh_interval: 2s
    view:
      type: split
      sizes: [70, 30]
      panes:
        - type: table
          multi_select: true
          sort: { column: $.cpu, order: desc }
          columns:
            - { path: $.pid, display: PID, width: 7, align: right }
            - { path: $.user, display: User, width: 10 }
            - { path: $.cpu, display: CPU, width: 14, format: bar }
            - path: $.memory
              display: Memory
              width: 11
              align: right
              transform: '{{ value | filesizeformat }}'
              style: [{ condition: '{{ value > 1024 * 1024 * 1024 }}', color: yellow }]
            - { path: $.command, display: Command }
          row_style:
            - { condition: "{{ state is starting_with('Z') }}", dim: true }
        - type: detail
          fields:
            Command: $.command
            Parent: $.parent
            State: $.state
            Running for: $.elapsed
    actions:
      - key: x
        name: Terminate
        description: Sends SIGTERM
        confirm: Terminate {{ pid }}, {{ command | truncate(length=60) }}?
        command: kill {{ pid }}
        success_message: Signalled {{ pid }}
        refresh: true
