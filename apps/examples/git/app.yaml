# The history of the repository that you start it in: nemo serve path/to/app.yaml
version: v1
app:
  name: Git history
  description: Commits, the files that each changed, and their diffs.

globals:
  limit: 2000

start: commits

pages:
  commits:
    title: Commits
    data:
      adapter: cli
      command: node
      args: [git.mjs, commits, '{{ limit }}']
    view:
      type: table
      columns:
        - {
            path: $.hash,
            display: Commit,
            width: 9,
            transform: "{{ value | truncate(length=7, end='') }}",
            style: [{ default: true, color: yellow }],
          }
        - { path: $.subject, display: Subject }
        - { path: $.author, display: Author, width: 22 }
        - { path: $.date, display: Age, width: 6, align: right, transform: '{{ value | timeago }}' }
    next:
      page: files
    actions:
      - { key: d, name: Whole diff, page: diff, context: { path: . } }
      - { key: c, name: Copy, builtin: copy }

  files:
    title: '{{ commits.subject | truncate(length=50) }}'
    data:
      adapter: cli
      command: node
      args: [git.mjs, files, '{{ commits.hash }}']
      cache: 1h
    view:
      type: table
      columns:
        - { path: $.name, display: File }
        - {
            path: $.added,
            display: Added,
            width: 8,
            align: right,
            style: [{ default: true, color: green }],
          }
        - {
            path: $.removed,
            display: Removed,
            width: 8,
            align: right,
            style: [{ default: true, color: red }],
          }
    next:
      page: diff
      context: { path: $.name }

  diff:
    title: "{% if path == '.' %}Diff{% else %}{{ path }}{% endif %}"
    data:
      adapter: cli
      command: git show --color=always {{ commits.hash }} -- :/{% if path != '.' %}{{ path }}{% endif %}
      format: raw
    view: { type: text, syntax: none, wrap: false }
