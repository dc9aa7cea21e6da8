<!-- A query field. CodeMirror is fetched when the first editor is drawn. -->
<code-editor label="Query" language="sql" rows="4" value="SELECT host, avg(cpu) FROM samples GROUP BY host;" />
