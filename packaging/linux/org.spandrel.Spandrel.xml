<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-spandrel">
    <comment>Spandrel drawing</comment>
    <sub-class-of type="application/json"/>
    <generic-icon name="image-x-generic"/>
    <glob pattern="*.spandrel"/>
    <magic priority="80">
      <match type="string" offset="0" value='{"format":"spandrel"'/>
    </magic>
  </mime-type>
</mime-info>
