<p>ProbePanel</p>
