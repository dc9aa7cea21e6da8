<!-- Fields and validation. With an `action` it sends its values there, and shows the reply. -->
<form title="New service" submit-label="Create">
  <input name="name" label="Name" required="true" />
  <select name="region" label="Region" options="eu-west, us-east" value="eu-west" />
  <checkbox name="public" label="Reachable from the internet" />
</form>
