<p>SurfaceView</p>
