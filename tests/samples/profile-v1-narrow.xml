<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional gateway that takes less than the built-in profile assumes. -->
<pbstudio-profile version="1" name="Narrow">
  <window base="4321" swap-bytes="on" max-read="60" write-function="6" skip-reserved="on" inputs-by-function-4="on"
          copy-delay-ms="100"/>
  <pipe check="crc32"/>
  <image packing="byte" first-byte="high" mapped="configured" outputs-readable="on"/>
  <gateway-settings mode="absent"/>
</pbstudio-profile>
