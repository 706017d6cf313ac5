<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-setscope+json">
    <comment>Setscope document</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.setscope"/>
  </mime-type>
  <mime-type type="text/x-ivenn">
    <comment>InteractiVenn sets</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ivenn"/>
  </mime-type>
  <mime-type type="text/x-gmt">
    <comment>GMT gene sets</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gmt"/>
  </mime-type>
  <mime-type type="text/x-gaf">
    <comment>GO annotations</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gaf"/>
    <magic><match type="string" offset="0" value="!gaf-version:"/></magic>
  </mime-type>
  <mime-type type="text/x-obo">
    <comment>OBO ontology</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.obo"/>
    <magic><match type="string" offset="0" value="format-version:"/></magic>
  </mime-type>
  <mime-type type="application/owl+xml">
    <comment>OWL/XML ontology</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.owx"/>
  </mime-type>
</mime-info>
