<!-- A conversation. Give `stream` a WebSocket's URL for a real one. Here, the page answers. -->
<chat title="Assistant" height="360" messages='[
  {"role": "user", "content": "Why is the mailer slow?"},
  {"role": "assistant", "content": "Its queue holds **4,120** messages: `relay-2` is down."}
]' />
