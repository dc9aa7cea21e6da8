<!-- GitHub's dialect. HTML in it stays text. -->
<markdown>
  **Release 4.2** is on every host.

  - Retries now back off
  - `GET /health` names the region

  | Region  | Hosts |
  | ------- | ----: |
  | eu-west |    28 |
  | us-east |    20 |
</markdown>
