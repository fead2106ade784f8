<p>ScopePanel</p>
