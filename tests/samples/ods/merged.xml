<t:table t:name="Markers">
<t:table-row><t:table-cell><x:p>set</x:p></t:table-cell><t:table-cell><x:p>gene</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell t:number-rows-spanned="2"><x:p>S</x:p></t:table-cell><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row>
<t:table-row><t:covered-table-cell/><t:table-cell><x:p>b</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell><x:p>T</x:p></t:table-cell><t:table-cell><x:p>b</x:p></t:table-cell></t:table-row>
</t:table>
