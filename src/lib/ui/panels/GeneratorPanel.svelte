<p>GeneratorPanel</p>
