<p>TerminalPanel</p>
