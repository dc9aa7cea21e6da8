<?xml version="1.0" encoding="UTF-8"?>
<nemo xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="nemo.xsd"
      xmlns:n="urn:nemo">
  <app title="My app">
    <window><header-bar theme-toggle="true" /></window>
  </app>
  <script src="scripts/handlers.rhai" />
  <data>
    <!-- Save a change to services.csv, and the page follows it. -->
    <source name="services" type="file" path="services.csv" format="csv" watch="true" />
  </data>
  <layout spacing="16">
    <table id="services" title="Services" bind-data="data.services" />
    <bar-chart title="Latency" bind-data="data.services" x-field="service" y-field="latency" />
    <stack direction="horizontal" spacing="12" align="center">
      <button id="find" variant="primary" on-click="find_slowest">Find the slowest</button>
      <label id="answer" />
    </stack>
  </layout>
</nemo>
