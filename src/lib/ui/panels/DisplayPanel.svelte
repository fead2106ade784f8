<p>DisplayPanel</p>
