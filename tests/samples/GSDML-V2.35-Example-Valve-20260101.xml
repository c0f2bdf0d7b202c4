<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional device, reduced to what the reader looks at. -->
<ISO15745Profile xmlns="http://www.profibus.com/GSDML/2003/11/DeviceProfile">
  <ProfileBody>
    <DeviceIdentity VendorID="0xFFF0" DeviceID="0x0002">
      <VendorName Value="Example Automation für Ventile"/>
    </DeviceIdentity>
    <ApplicationProcess>
      <DeviceAccessPointList>
        <DeviceAccessPointItem ID="Head" ModuleIdentNumber="0x1">
          <ModuleInfo><Name TextId="head"/></ModuleInfo>
        </DeviceAccessPointItem>
      </DeviceAccessPointList>
      <ModuleList>
        <ModuleItem ID="Valve" ModuleIdentNumber="0x2">
          <ModuleInfo><Name TextId="valve"/></ModuleInfo>
          <UseableSubmodules><SubmoduleItemRef SubmoduleItemTarget="Data" FixedInSubslots="1"/></UseableSubmodules>
        </ModuleItem>
      </ModuleList>
      <SubmoduleList>
        <SubmoduleItem ID="Data" SubmoduleIdentNumber="0x1">
          <IOData>
            <Input><DataItem DataType="Float32+Unsigned8" TextId="valve"/></Input>
            <Output><DataItem DataType="OctetString" Length="3" TextId="valve"/></Output>
          </IOData>
          <RecordDataList>
            <ParameterRecordDataItem Index="1" Length="1">
              <Name TextId="speed"/>
              <Ref DataType="Unsigned8" ByteOffset="0" DefaultValue="1" ValueItemTarget="Speeds" TextId="speed"/>
            </ParameterRecordDataItem>
          </RecordDataList>
          <ModuleInfo><Name TextId="valve"/></ModuleInfo>
        </SubmoduleItem>
      </SubmoduleList>
      <ValueList>
        <ValueItem ID="Speeds">
          <Assignments><Assign Content="0" TextId="slow"/><Assign Content="1" TextId="fast"/></Assignments>
        </ValueItem>
      </ValueList>
      <ExternalTextList>
        <PrimaryLanguage>
          <Text TextId="head" Value="Valve head"/>
          <Text TextId="valve" Value="Valve"/>
          <Text TextId="speed" Value="Speed"/>
          <Text TextId="slow" Value="Slow"/>
          <Text TextId="fast" Value="Fast"/>
        </PrimaryLanguage>
        <Language xml:lang="zh"><Text TextId="valve" Value="阀门"/></Language>
      </ExternalTextList>
    </ApplicationProcess>
  </ProfileBody>
</ISO15745Profile>
