<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>This PC remembers %n downloads to this board.</source>
        <translation>
            <numerusform>This PC remembers %n download to this board.</numerusform>
            <numerusform>This PC remembers %n downloads to this board.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PLC&apos;s configuration has %n input bytes, so the rest of --inputs was not sent.</source>
        <translation>
            <numerusform>The PLC&apos;s configuration has %n input byte, so the rest of --inputs was not sent.</numerusform>
            <numerusform>The PLC&apos;s configuration has %n input bytes, so the rest of --inputs was not sent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The start is complete: %n slaves are in data exchange</source>
        <translation>
            <numerusform>The start is complete: %n slave is in data exchange</numerusform>
            <numerusform>The start is complete: %n slaves are in data exchange</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n more changes.</source>
        <translation>
            <numerusform>There is %n more change.</numerusform>
            <numerusform>There are %n more changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entries, %1 with a valid date</source>
        <translation>
            <numerusform>%n entry, %1 with a valid date</numerusform>
            <numerusform>%n entries, %1 with a valid date</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n output bytes, so there is no byte %2.</source>
        <translation>
            <numerusform>%1 has %n output byte, so there is no byte %2.</numerusform>
            <numerusform>%1 has %n output bytes, so there is no byte %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n registers no longer used</source>
        <translation>
            <numerusform>%n register no longer used</numerusform>
            <numerusform>%n registers no longer used</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new registers</source>
        <translation>
            <numerusform>%n new register</numerusform>
            <numerusform>%n new registers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stations are REMOVED from the board: %1.</source>
        <translation>
            <numerusform>%n station is REMOVED from the board: %1.</numerusform>
            <numerusform>%n stations are REMOVED from the board: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bit times</source>
        <translation>
            <numerusform>%n bit time</numerusform>
            <numerusform>%n bit times</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Set_Prm bytes for address %1</source>
        <translation>
            <numerusform>%n Set_Prm byte for address %1</numerusform>
            <numerusform>%n Set_Prm bytes for address %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data words</source>
        <translation>
            <numerusform>%n data word</numerusform>
            <numerusform>%n data words</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n days</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bytes are written to station %1, slot %2, index %3. The device may change its behaviour at once.</source>
        <translation>
            <numerusform>%n byte is written to station %1, slot %2, index %3. The device may change its behaviour at once.</numerusform>
            <numerusform>%n bytes are written to station %1, slot %2, index %3. The device may change its behaviour at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Command &quot;%1&quot;, %n data words</source>
        <translation>
            <numerusform>Command &quot;%1&quot;, %n data word</numerusform>
            <numerusform>Command &quot;%1&quot;, %n data words</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The module&apos;s parameters take %n bytes, but its stated length is %1. Only that many are sent.</source>
        <translation>
            <numerusform>The module&apos;s parameters take %n byte, but its stated length is %1. Only that many are sent.</numerusform>
            <numerusform>The module&apos;s parameters take %n bytes, but its stated length is %1. Only that many are sent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reading %n device files</source>
        <translation>
            <numerusform>Reading %n device file</numerusform>
            <numerusform>Reading %n device files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Malformed block: its length is %1, and %n bytes are left</source>
        <translation>
            <numerusform>Malformed block: its length is %1, and %n byte is left</numerusform>
            <numerusform>Malformed block: its length is %1, and %n bytes are left</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The default of &quot;%1&quot; does not fit its %n bits, and only those are used.</source>
        <translation>
            <numerusform>The default of &quot;%1&quot; does not fit its %n bit, and only that is used.</numerusform>
            <numerusform>The default of &quot;%1&quot; does not fit its %n bits, and only those are used.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The card holds %n input bytes.</source>
        <translation>
            <numerusform>The card holds %n input byte.</numerusform>
            <numerusform>The card holds %n input bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The template&apos;s access point has %n slots.</source>
        <translation>
            <numerusform>The template&apos;s access point has %n slot.</numerusform>
            <numerusform>The template&apos;s access point has %n slots.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Slot %1 takes %n bytes, not %2.</source>
        <translation>
            <numerusform>Slot %1 takes %n byte, not %2.</numerusform>
            <numerusform>Slot %1 takes %n bytes, not %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 names, but only %n channels from this row on.</source>
        <translation>
            <numerusform>There are %1 names, but only %n channel from this row on.</numerusform>
            <numerusform>There are %1 names, but only %n channels from this row on.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameter bytes are entered where the GSD has %1. Correct them, or reset them to the defaults.</source>
        <translation>
            <numerusform>%n parameter byte is entered where the GSD has %1. Correct them, or reset them to the defaults.</numerusform>
            <numerusform>%n parameter bytes are entered where the GSD has %1. Correct them, or reset them to the defaults.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lies outside &quot;%2&quot;, which has %3 input and %n output bytes.</source>
        <translation>
            <numerusform>&quot;%1&quot; lies outside &quot;%2&quot;, which has %3 input and %n output byte.</numerusform>
            <numerusform>&quot;%1&quot; lies outside &quot;%2&quot;, which has %3 input and %n output bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n bits)</source>
        <translation>
            <numerusform>%1 (%n bit)</numerusform>
            <numerusform>%1 (%n bits)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has only %n input bytes.</source>
        <translation>
            <numerusform>%1 has only %n input byte.</numerusform>
            <numerusform>%1 has only %n input bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The capture has frames of type %1 with %n data words, which we do not know.</source>
        <translation>
            <numerusform>The capture has frames of type %1 with %n data word, which we do not know.</numerusform>
            <numerusform>The capture has frames of type %1 with %n data words, which we do not know.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set_Prm has %n bytes, but must have from 7 to 244.</source>
        <translation>
            <numerusform>Set_Prm has %n byte, but must have from 7 to 244.</numerusform>
            <numerusform>Set_Prm has %n bytes, but must have from 7 to 244.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compiled: %n slaves. Input bytes: %1, output bytes: %2.</source>
        <translation>
            <numerusform>Compiled: %n slave. Input bytes: %1, output bytes: %2.</numerusform>
            <numerusform>Compiled: %n slaves. Input bytes: %1, output bytes: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A download of %n slaves has been seen.</source>
        <translation>
            <numerusform>A download of %n slave has been seen.</numerusform>
            <numerusform>A download of %n slaves has been seen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set %n stations together</source>
        <translation>
            <numerusform>Set %n station</numerusform>
            <numerusform>Set %n stations together</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channels were added to the watch table.</source>
        <translation>
            <numerusform>%n channel was added to the watch table.</numerusform>
            <numerusform>%n channels were added to the watch table.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>≠ %n stations differ from the board</source>
        <translation>
            <numerusform>≠ %n station differs from the board</numerusform>
            <numerusform>≠ %n stations differ from the board</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n slaves</source>
        <translation>
            <numerusform>%n slave</numerusform>
            <numerusform>%n slaves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n tags move to other registers</source>
        <translation>
            <numerusform>%n tag moves to another register</numerusform>
            <numerusform>%n tags move to other registers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The board gets %n slaves.</source>
        <translation>
            <numerusform>The board gets %n slave.</numerusform>
            <numerusform>The board gets %n slaves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The project has %n warnings. See Problems.</source>
        <translation>
            <numerusform>The project has %n warning. See Problems.</numerusform>
            <numerusform>The project has %n warnings. See Problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The station reports %n more faults.</source>
        <translation>
            <numerusform>The station reports %n more fault.</numerusform>
            <numerusform>The station reports %n more faults.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To %n modules of this station</source>
        <translation>
            <numerusform>To %n module of this station</numerusform>
            <numerusform>To %n modules of this station</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To %n modules of the project</source>
        <translation>
            <numerusform>To %n module of the project</numerusform>
            <numerusform>To %n modules of the project</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stations are removed. Undo brings them back.</source>
        <translation>
            <numerusform>%n station is removed. Undo brings it back.</numerusform>
            <numerusform>%n stations are removed. Undo brings them back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 rows, but only %n stations from this one on.</source>
        <translation>
            <numerusform>There are %1 rows, but only %n station from this one on.</numerusform>
            <numerusform>There are %1 rows, but only %n stations from this one on.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters are saved.</source>
        <translation>
            <numerusform>%n parameter is saved.</numerusform>
            <numerusform>%n parameters are saved.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The parameter has %n values. Give them all, with commas between them.</source>
        <translation>
            <numerusform>The parameter has %n value. Give it.</numerusform>
            <numerusform>The parameter has %n values. Give them all, with commas between them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 holds up to %n Latin characters.</source>
        <translation>
            <numerusform>%1 holds up to %n Latin character.</numerusform>
            <numerusform>%1 holds up to %n Latin characters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Write %n parameters?</source>
        <translation>
            <numerusform>Write %n parameter?</numerusform>
            <numerusform>Write %n parameters?</numerusform>
        </translation>
    </message>
</context>
</TS>
