<!-- Attached. -->
<button-group attached="true" accessible-label="Service">
  <button icon="play" label="Start" />
  <button icon="pause" label="Pause" />
  <button icon="square" label="Stop" />
</button-group>
