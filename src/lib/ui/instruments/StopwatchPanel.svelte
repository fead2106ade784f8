<p>StopwatchPanel</p>
