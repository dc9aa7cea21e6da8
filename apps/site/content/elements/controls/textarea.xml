<!-- Growing with its text. -->
<textarea label="What happened?" placeholder="Start with the first alert." auto-grow-min="3" auto-grow-max="8" />
