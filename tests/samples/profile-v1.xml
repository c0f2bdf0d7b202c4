<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional gateway that differs from the built-in profile in every mapping key. -->
<pbstudio-profile version="1" name="Other">
  <link port="1502" unit="7"/>
  <window base="0x1000" addressing="byte" swap-bytes="on" read-function="4" max-read="50" max-write="40"/>
  <pipe check="crc32" check-replies="on" timeout-ms="300"/>
  <image outputs="0x3400" inputs="0x1400" packing="byte" first-byte="high"/>
  <dpv1 class2-frame="0x0004" default-timeout="50" answer-timeout-ms="300"/>
  <set-address available="on" frame="0x0010" done-bit="4" failed-bit="5"/>
  <groups select="number"/>
  <master state-timeout-ms="300" restart-timeout-ms="15000"/>
  <layout-mark available="off"/>
  <firmware fragment-bytes="128"/>
  <log address="0x6000" entries="256">
    <event id="1" name="Power on"/>
  </log>
  <clock milliseconds="second"/>
  <gateway-settings mode="registers" port-mode="10" port1="20" port2="30" name="100" description="200"/>
  <limits slaves="40" modules="64" slave-io-bytes="240" input-bytes="8000" output-bytes="8000"
          configuration-bytes="9000" diagnosis-bytes="5000" highest-baud="12M"/>
</pbstudio-profile>
