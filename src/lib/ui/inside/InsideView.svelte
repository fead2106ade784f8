<p>InsideView</p>
