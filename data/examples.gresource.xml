<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/setscope/Setscope">
    <file compressed="true">examples/amino-acids.tsv</file>
    <file compressed="true">examples/dna-importance.tsv</file>
    <file compressed="true">examples/dna-metabolism.obo</file>
    <file compressed="true">examples/dna-repair.gmt</file>
    <file compressed="true">examples/dna-scores.tsv</file>
    <file compressed="true">examples/drugs.owx</file>
    <file compressed="true">examples/drugs.tsv</file>
    <file compressed="true">examples/histones.gaf</file>
    <file compressed="true">examples/histones.obo</file>
    <file>examples/myoblasts/go.obo.gz</file>
    <file compressed="true">examples/myoblasts/myoblasts.gmt</file>
    <file>examples/myoblasts/processes.gaf.gz</file>
    <file compressed="true">examples/myoblasts/tested.txt</file>
    <file compressed="true">examples/predictors/PROSITE.tsv</file>
    <file compressed="true">examples/predictors/Pfam.tsv</file>
    <file compressed="true">examples/predictors/Symbol.tsv</file>
    <file compressed="true">examples/predictors/earlier.tsv</file>
    <file compressed="true">examples/predictors/go.obo</file>
    <file compressed="true">examples/predictors/truth.tsv</file>
  </gresource>
</gresources>
