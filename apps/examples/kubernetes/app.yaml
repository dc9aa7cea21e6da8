# Needs kubectl, and uses its current context.
version: v1
app:
  name: Kubernetes
  refresh_interval: 5s

globals:
  kubectl: kubectl

x-age:
  &age {
    path: $.metadata.creationTimestamp,
    display: Age,
    width: 6,
    align: right,
    transform: '{{ value | timeago }}',
  }
x-name: &name { path: $.metadata.name, display: Name, style: [{ default: true, bold: true }] }
x-phase:
  &phase {
    path: $.status.phase,
    display: Status,
    width: 12,
    style: [{ default: true, color: '{{ value | status_color }}' }],
  }

start: namespaces

pages:
  namespaces:
    title: Namespaces
    data: { adapter: cli, command: '{{ kubectl }} get namespaces -o json', items: $.items }
    view: { type: table, columns: [*name, *phase, *age] }
    next: { page: pods, context: { namespace: $.metadata.name } }
    actions:
      - { key: d, name: Deployments, page: deployments, context: { namespace: $.metadata.name } }

  pods:
    title: Pods in {{ namespace }}
    data:
      { adapter: cli, command: '{{ kubectl }} get pods -n {{ namespace }} -o json', items: $.items }
    view:
      type: table
      multi_select: true
      columns:
        - *name
        - path: $.status.containerStatuses[*]
          display: Ready
          width: 6
          transform: "{{ value | filter(attribute='ready', value=true) | length }}/{{ value | length }}"
        - *phase
        - path: $.status.containerStatuses[0].restartCount
          display: Restarts
          width: 9
          align: right
          style: [{ condition: '{{ value > 0 }}', color: yellow }]
        - { path: $.spec.nodeName, display: Node }
        - *age
    next: { page: logs }
    actions:
      - { key: d, name: Describe, page: describe }
      - key: ctrl+d
        name: Delete
        confirm: Delete {{ metadata.name }}?
        command: '{{ kubectl }} delete pod {{ metadata.name }} -n {{ namespace }} --wait=false'
        success_message: Deleting {{ metadata.name }}
        refresh: true

  logs:
    title: '{{ pods.metadata.name }}'
    data:
      type: stream
      command: '{{ kubectl }} logs {{ pods.metadata.name }} -n {{ namespace }} --all-containers --tail=500 -f'
      buffer_size: 5000
    view:
      type: logs
      filters: [{ name: Errors, key: e, pattern: error|fatal|panic }]

  describe:
    title: '{{ pods.metadata.name }}'
    data:
      {
        adapter: cli,
        command: '{{ kubectl }} describe pod {{ pods.metadata.name }} -n {{ namespace }}',
      }
    view: { type: text, syntax: yaml }

  deployments:
    title: Deployments in {{ namespace }}
    color: magenta
    data:
      {
        adapter: cli,
        command: '{{ kubectl }} get deployments -n {{ namespace }} -o json',
        items: $.items,
      }
    view:
      type: table
      columns:
        - *name
        - {
            path: $.status.readyReplicas,
            display: Ready,
            width: 7,
            transform: '{{ value | default(value=0) }}/{{ spec.replicas }}',
          }
        - { path: '$.spec.template.spec.containers[*].image', display: Images }
        - *age
    actions:
      - key: x
        name: Scale
        refresh: true
        script: |
          local count = prompt("How many replicas?", row.spec.replicas)
          if not count then return "Left as it is" end
          assert(count:match("^%d+$"), "that is no number")
          return exec({ globals.kubectl, "scale", "deployment/" .. row.metadata.name,
            "--namespace=" .. context.namespace, "--replicas=" .. count })
