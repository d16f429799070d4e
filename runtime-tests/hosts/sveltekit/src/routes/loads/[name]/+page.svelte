<p>Loaded</p>
