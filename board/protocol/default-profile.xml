<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gateway profile. It holds everything that the board's manual leaves open. Except for <limits>, every value is an
  ASSUMPTION that no real gateway has confirmed. The check of the gateway writes a profile that fits yours.
  To make one by hand, copy this file, change what differs, and pass it as the profile.
  A copy may leave out any element or attribute; the built-in value then applies. See docs/real-gateway.md.
  Add confirmed="on" to an element once you have seen it hold on your gateway; the warnings about it then end.
-->
<pbstudio-profile version="1" name="Built-in">
  <link port="502" unit="1"/>

  <!-- How the board's DPRAM appears in Modbus registers. addressing="word": register = base + byte address / 2.
       addressing="byte": a request starts at base + byte address and carries consecutive words.
       write-function="6" writes one register at a time. inputs-by-function-4: only function 4 shows the inputs.
       skip-reserved: the gateway refuses a read that includes a reserved word.
       copy-delay-ms: how old the memory that a read shows may be. -->
  <window base="0" addressing="word" swap-bytes="off" read-function="3" max-read="125" max-write="123"
          write-function="16" inputs-by-function-4="off" skip-reserved="off" copy-delay-ms="60"/>

  <!-- check: crc16 (CRC-16/MODBUS), crc16-arc, crc16-ccitt-false, crc16-xmodem, crc16-kermit, crc32 (STM32 unit),
       crc32-zlib, sum or xor (of the words), or none. Words go in low byte first, and a long check low word first.
       check-over: the whole frame, or its data. check-swapped exchanges the check's two bytes, or its two words. -->
  <pipe check="crc16" check-over="frame" check-swapped="off" check-replies="off" timeout-ms="2000"/>

  <!-- Byte addresses. packing="word" starts each slave on a word. first-byte: the half that holds the even byte.
       If the gateway shows the image outside the window, add output-register="N", input-register="N" and, for input
       registers, input-function="4". mapped="configured": the gateway maps only the bytes that the slaves use.
       outputs-readable="off": a read of the outputs is refused, or returns zeros. -->
  <image outputs="0x1000" inputs="0x3000" packing="word" first-byte="low" mapped="whole" outputs-readable="on"/>

  <!-- An answer is: address and class, result word, then the slave's PDU.
       default-timeout (in 10 ms) applies where the GSD has no C1_Response_Timeout. -->
  <dpv1 class2-frame="0x0005" default-timeout="100" answer-timeout-ms="5000"/>

  <!-- Data: old address, new address, ident high, ident low, No_Add_Chg. The outcome is read from 0x00C2. -->
  <set-address available="on" frame="0x0008" done-bit="0" failed-bit="1"/>

  <!-- Whether GROUP_NUM of SLAVE_SYNFRZCTRL holds one bit for each group (mask) or a group's number. -->
  <groups select="mask"/>

  <!-- How long a change of the master's state, and a restart, may take. hold-ms: how long a stop is watched before it
       counts. stall-ms: how long the clock and SLAVEACCCNT may both stand still before the board counts as hung. -->
  <master state-timeout-ms="3000" restart-timeout-ms="20000" hold-ms="300" stall-ms="1200"/>
  <!-- How long a download watches the zeroed outputs for a PLC's writes. Make it longer than the PLC's cycle. -->
  <controller watch-ms="1100"/>
  <!-- Whether the window and "pbctl monitor" acknowledge each diagnosis, which takes it from every other client. -->
  <diagnosis acknowledge="off"/>

  <!-- Whether a download may leave a digest of the slaves in DPRM_HOSTTST. -->
  <layout-mark available="on"/>

  <!-- Fragments are numbered from 0. The last is padded with FF to a multiple of four bytes. -->
  <firmware fragment-bytes="256"/>

  <!-- Give events names with children such as <event id="0x0001" name="Power on"/>. -->
  <log address="0x7A00" entries="128"/>

  <!-- Whether the millisecond word counts within the minute or within the second. -->
  <clock milliseconds="minute"/>

  <!-- mode="block": the fields lie behind a signature at the register "base".
       mode="registers": name them with port-mode, port1, port2, name and description. mode="absent": none. -->
  <gateway-settings mode="block" base="0x4000"/>

  <!-- From the manual. Configuration counts all Set_Prm and Chk_Cfg bytes; diagnosis sums Max_Diag_Data_Len. -->
  <limits slaves="32" modules="32" slave-io-bytes="244" input-bytes="8192" output-bytes="8192"
          configuration-bytes="8192" diagnosis-bytes="4096" highest-baud="6M"/>
</pbstudio-profile>
