<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.setscope.Setscope" path="/org/setscope/Setscope/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>The size of the last window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the last window was maximised</summary>
    </key>
    <key name="overlap-figure" type="s">
      <default>''</default>
      <summary>The figure of overlaps that was last turned to</summary>
    </key>
    <key name="annotation-files" type="a(sass)">
      <default>[]</default>
      <summary>Species, each with the URIs of its annotations and ontology, the latest first</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of recent files, the latest first</summary>
    </key>
  </schema>
</schemalist>
