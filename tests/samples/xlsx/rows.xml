<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
<row><c><v>7157.0</v></c><c t="inlineStr"><is><r><t>a_x0020_b</t></r></is></c></row>
<row r="4" hidden="1"><c s="1"><v>45537.5</v></c><c t="d"><v>2024-09-02T00:00:00</v></c></row>
<row><c t="e"><v>#REF!</v></c><c t="str"><f>A1</f><v>_xD83D__xDE00_</v></c></row>
