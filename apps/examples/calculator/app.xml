<nemo>
  <app title="Calculator">
    <window title="Calculator" width="340" height="500">
      <header-bar theme-toggle="true" />
    </window>
  </app>

  <script src="./scripts" />

  <templates>
    <template name="key">
      <button size="lg" height="56" full-width="true" on-click="on_digit" />
    </template>
  </templates>

  <layout type="stack">
    <panel margin="12" margin-bottom="0" padding="16" spacing="4">
      <label id="pending" size="sm" align="right" color="theme.text_muted" min-height="20" />
      <label id="display" text="0" size="2xl" align="right" weight="medium" />
    </panel>

    <grid columns="4" min-column-width="48" spacing="8" margin-x="12">
      <button template="key" id="key_clear" label="AC" accessible-label="AC, all clear" on-click="on_clear" />
      <button template="key" id="key_negate" label="±" accessible-label="Change sign" on-click="on_negate" />
      <button template="key" id="key_percent" label="%" on-click="on_percent" />
      <button template="key" id="key_divide" label="÷" text-color="theme.primary" on-click="on_operator" />

      <button template="key" id="key_7" label="7" />
      <button template="key" id="key_8" label="8" />
      <button template="key" id="key_9" label="9" />
      <button template="key" id="key_multiply" label="×" text-color="theme.primary" on-click="on_operator" />

      <button template="key" id="key_4" label="4" />
      <button template="key" id="key_5" label="5" />
      <button template="key" id="key_6" label="6" />
      <button template="key" id="key_subtract" label="−" text-color="theme.primary" on-click="on_operator" />

      <button template="key" id="key_1" label="1" />
      <button template="key" id="key_2" label="2" />
      <button template="key" id="key_3" label="3" />
      <button template="key" id="key_add" label="+" text-color="theme.primary" on-click="on_operator" />

      <button template="key" id="key_0" label="0" span="2" />
      <button template="key" id="key_point" label="." accessible-label="Decimal point" />
      <button template="key" id="key_equals" label="=" variant="primary" on-click="on_equals" />
    </grid>
  </layout>
</nemo>
