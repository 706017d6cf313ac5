<t:table t:name="Up">
<t:table-header-rows><t:table-row><t:table-cell><x:p>Gene</x:p></t:table-cell></t:table-row></t:table-header-rows>
<t:table-row t:number-rows-repeated="2"><t:table-cell><x:p>a<x:s x:c="2"/><x:span>b</x:span></x:p></t:table-cell></t:table-row>
<t:table-row t:visibility="filter"><t:table-cell o:value-type="float" o:value="7157"/></t:table-row>
<t:table-row t:number-rows-repeated="1048571"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
</t:table>
<t:table t:name="Down">
<t:table-row><t:covered-table-cell/><t:table-cell o:date-value="2024-09-02T00:00:00"/></t:table-row>
<t:table-row><t:table-cell/><t:table-cell t:formula="of:=1/0" calc:value-type="error"><x:p>#DIV/0!</x:p></t:table-cell></t:table-row>
</t:table>
<t:table t:name="Old" t:style-name="hidden">
<t:table-row><t:table-cell t:number-columns-repeated="3" o:boolean-value="true"/></t:table-row>
</t:table>
