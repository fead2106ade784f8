<p>MeterPanel</p>
