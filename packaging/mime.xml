<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pbstudio-project">
    <comment>PROFIBUS project</comment>
    <comment xml:lang="zh_CN">PROFIBUS 项目</comment>
    <sub-class-of type="application/xml"/>
    <icon name="pbstudio"/>
    <glob pattern="*.pbproj"/>
  </mime-type>
</mime-info>
