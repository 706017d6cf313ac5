<row><c t="str"><v>set</v></c><c t="str"><v>gene</v></c></row>
<row><c t="s"><v>0</v></c><c><v>11</v></c></row>
<row><c r="B3"><v>12</v></c></row>
<row><c t="s"><v>1</v></c><c><v>12</v></c></row>
<row r="6"><c r="B6"><v>13</v></c></row>
</sheetData><mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="A4:A6"/></mergeCells><sheetData>
