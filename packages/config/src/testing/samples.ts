/** One app that uses most of the language, in each dialect. */
export const XML_SAMPLE = `<?xml version="1.0"?>
<nemo>
  <!-- A greenhouse -- with a dash in its comment. -->
  <variable name="gap" type="int" default="12" />
  <app title="Serre n° 2">
    <window width="900">
      <header-bar theme-toggle="true"><menu-item label="About" on-click="about" /></header-bar>
    </window>
    <theme name="nord" mode="light" roundness="round"><extend primary="#336699" /></theme>
  </app>
  <script src="./scripts" features="file-io, science" on-load="boot" />
  <templates>
    <template name="card">
      <panel padding="\${var.gap}"><label id="head" text="Bed" /><stack id="body"><slot /></stack></panel>
    </template>
  </templates>
  <data>
    <source name="air" type="http" url="./air.json?a=1&amp;b=2" refresh="5s" headers='{"X-Site": "north"}' />
    <sink name="vents" type="mqtt" topic="vents/set" />
  </data>
  <layout type="stack">
    <panel id="bed" template="card">
      <label id="heat" text="007"><binding source="data.air" target="text" transform="celsius" /></label>
      <label id="note" text="It is \${data.air.celsius} °C – £5" />
      <input id="name" type="email"><binding source="data.name" target="value" mode="two_way" /></input>
    </panel>
    <button id="open" variant="primary" on-click="open_vents">Open</button>
  </layout>
</nemo>
`;

export const HCL_SAMPLE = `# A greenhouse.
variable "gap" {
  type    = "int"
  default = 12
}
app {
  title = "Serre n° 2"
  window {
    width = 900
    header_bar {
      theme_toggle = true
      menu_item {
        label    = "About"
        on_click = "about"
      }
    }
  }
  theme {
    name      = "nord"
    mode      = "light"
    roundness = "round"
    extend "mine" { primary = "#336699" }
  }
}
scripts {
  path     = "./scripts"
  features = ["file-io", "science"]
  on_load  = "boot"
}
templates {
  template "card" {
    type    = "panel"
    padding = var.gap
    component "head" {
      type = "label"
      text = "Bed"
    }
    component "body" {
      type = "stack"
      slot = true
    }
  }
}
data {
  source "air" {
    type    = "http"
    url     = "./air.json?a=1&b=2"
    refresh = "5s"
    headers = { "X-Site" = "north" }
  }
  sink "vents" {
    type  = "mqtt"
    topic = "vents/set"
  }
}
layout {
  type = "stack"
  component "bed" {
    template = "card"
    component "heat" {
      type = "label"
      text = "007"
      binding {
        source    = "data.air"
        target    = "text"
        transform = "celsius"
      }
    }
    component "note" {
      type = "label"
      text = "It is \${data.air.celsius} °C – £5"
    }
    component "name" {
      type       = "input"
      input_type = "email"
      binding {
        source = "data.name"
        target = "value"
        mode   = "two_way"
      }
    }
  }
  component "open" {
    type     = "button"
    variant  = "primary"
    on_click = "open_vents"
    label    = "Open"
  }
}
`;
