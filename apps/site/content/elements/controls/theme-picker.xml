<!-- In an app. It themes the app that it is in, and remembers the choice. -->
<theme-picker />
