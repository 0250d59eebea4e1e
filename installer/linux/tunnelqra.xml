<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tunnelqra-project">
    <comment>TunnelQRA project</comment>
    <comment xml:lang="it">Progetto TunnelQRA</comment>
    <sub-class-of type="application/json"/>
    <icon name="tunnelqra"/>
    <glob pattern="*.tqra"/>
  </mime-type>
</mime-info>
