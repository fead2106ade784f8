<p>ControllerPanel</p>
