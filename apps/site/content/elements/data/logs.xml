<!-- Lines that can be filtered. ANSI colours are drawn in the theme's. -->
<logs title="mailer" height="200" show-line-numbers="true" data='[
  "Listening on port 2525",
  "\u001b[32mSent\u001b[0m 412 messages",
  "\u001b[33mSlow\u001b[0m reply from relay-2 (4.1 s)",
  "\u001b[31mFailed\u001b[0m to reach relay-2"
]' />
