<!-- Values, labels and icons. -->
<select label="Notify by" value="mail">
  <option value="mail" icon="mail" label="Email" />
  <option value="page" icon="bell" label="Pager" />
  <option value="call" icon="phone" label="Phone call" disabled="true" />
</select>
