<p>SchematicView</p>
