# Needs Docker 23 or later, for `--format json`.
version: v1
app:
  name: Docker

globals:
  docker: docker

keybindings:
  custom: { i: images }

start: containers

pages:
  containers:
    title: Containers
    data:
      {
        adapter: cli,
        command: '{{ docker }} ps --all --format json',
        format: jsonl,
        refresh_interval: 3s,
      }
    view:
      type: table
      multi_select: true
      sort: { column: $.Names }
      columns:
        - { path: $.Names, display: Name, style: [{ default: true, bold: true }] }
        - { path: $.Image, display: Image }
        - { path: $.State, display: State, width: 12, format: status }
        - { path: $.Status, display: Status }
        - { path: $.Ports, display: Ports }
      row_style: [{ condition: "{{ State == 'exited' }}", dim: true }]
    next: { page: logs }
    actions:
      - { key: d, name: Inspect, page: inspect }
      - key: x
        name: Stop
        condition: "{{ State == 'running' }}"
        confirm: Stop {{ Names }}?
        command: '{{ docker }} stop {{ ID }}'
        success_message: Stopped {{ Names }}
        refresh: true
      - key: u
        name: Start
        condition: "{{ State != 'running' }}"
        command: '{{ docker }} start {{ ID }}'
        success_message: Started {{ Names }}
        refresh: true

  logs:
    title: '{{ containers.Names }}'
    data:
      type: stream
      command: '{{ docker }} logs --follow --tail 500 {{ containers.ID }} 2>&1'
      shell: true
      buffer_size: 5000
    view: { type: logs }

  inspect:
    title: '{{ containers.Names }}'
    data: { adapter: cli, command: '{{ docker }} inspect {{ containers.ID }}' }
    view: { type: yaml }

  images:
    title: Images
    data: { adapter: cli, command: '{{ docker }} images --format json', format: jsonl }
    view:
      type: table
      group_by: $.Repository
      columns:
        - { path: $.Tag, display: Tag }
        - { path: $.ID, display: ID, width: 14 }
        - { path: $.Size, display: Size, width: 10, align: right }
        - {
            path: $.CreatedAt,
            display: Age,
            width: 6,
            align: right,
            transform: '{{ value | timeago }}',
          }
