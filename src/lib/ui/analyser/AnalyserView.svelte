<p>AnalyserView</p>
