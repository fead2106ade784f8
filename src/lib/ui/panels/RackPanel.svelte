<p>RackPanel</p>
