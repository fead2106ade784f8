<p>EditorView</p>
