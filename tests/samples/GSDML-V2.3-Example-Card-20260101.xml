<?xml version="1.0" encoding="iso-8859-1"?>
<!-- A fictional card maker's template. -->
<ISO15745Profile xmlns="http://www.profibus.com/GSDML/2003/11/DeviceProfile" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.profibus.com/GSDML/2003/11/DeviceProfile ..\xsd\GSDML-DeviceProfile-V2.3.xsd">
  <ProfileHeader>
    <ProfileIdentification>PROFINET Device Profile</ProfileIdentification>
    <ProfileRevision>1.00</ProfileRevision>
    <ProfileName>Device Profile for PROFINET Devices</ProfileName>
    <ProfileSource>PROFIBUS Nutzerorganisation e. V. (PNO)</ProfileSource>
    <ProfileClassID>Device</ProfileClassID>
    <ISO15745Reference>
      <ISO15745Part>4</ISO15745Part>
      <ISO15745Edition>1</ISO15745Edition>
      <ProfileTechnology>GSDML</ProfileTechnology>
    </ISO15745Reference>
  </ProfileHeader>
  <ProfileBody>
    <DeviceIdentity VendorID="0xFFF1" DeviceID="0x0300">
      <InfoText TextId="T1"/>
      <VendorName Value="Card Maker"/>
    </DeviceIdentity>
    <DeviceFunction>
      <Family MainFamily="I/O" ProductFamily="Cards"/>
    </DeviceFunction>
    <ApplicationProcess>
      <DeviceAccessPointList>
        <DeviceAccessPointItem ID="Head" PNIO_Version="V2.3" PhysicalSlots="0..6" ModuleIdentNumber="0x00000A00" MinDeviceInterval="64" DNS_CompatibleName="card" FixedInSlots="0" ObjectUUID_LocalIndex="1" DeviceAccessSupported="false">
          <ModuleInfo>
            <Name TextId="T1"/>
            <InfoText TextId="T1"/>
            <VendorName Value="Card Maker"/>
          </ModuleInfo>
          <IOConfigData MaxInputLength="64" MaxOutputLength="64"/>
          <UseableModules>
            <ModuleItemRef ModuleItemTarget="M1" AllowedInSlots="1..6"/>
          </UseableModules>
          <VirtualSubmoduleList>
            <VirtualSubmoduleItem ID="M1_S" SubmoduleIdentNumber="0x00000A01">
              <IOData/>
              <ModuleInfo>
                <Name TextId="T1"/>
                <InfoText TextId="T1"/>
              </ModuleInfo>
            </VirtualSubmoduleItem>
          </VirtualSubmoduleList>
        </DeviceAccessPointItem>
      </DeviceAccessPointList>
      <ModuleList>
        <ModuleItem ID="M1" ModuleIdentNumber="0x00000020">
          <ModuleInfo>
            <Name TextId="T2"/>
            <InfoText TextId="T2"/>
          </ModuleInfo>
          <VirtualSubmoduleList>
            <VirtualSubmoduleItem ID="Demo" SubmoduleIdentNumber="0x00000002">
              <IOData>
                <Input>
                  <DataItem DataType="Unsigned8" TextId="T2"/>
                </Input>
              </IOData>
              <RecordDataList>
                <ParameterRecordDataItem Index="123" Length="1">
                  <Name TextId="T2"/>
                  <Ref DataType="Unsigned8" ByteOffset="0" DefaultValue="0" TextId="T2"/>
                </ParameterRecordDataItem>
              </RecordDataList>
              <ModuleInfo>
                <Name TextId="T2"/>
                <InfoText TextId="T2"/>
              </ModuleInfo>
            </VirtualSubmoduleItem>
          </VirtualSubmoduleList>
        </ModuleItem>
      </ModuleList>
      <ExternalTextList>
        <PrimaryLanguage>
          <Text TextId="T1" Value="Evaluation card"/>
          <Text TextId="T2" Value="Demo module"/>
        </PrimaryLanguage>
      </ExternalTextList>
    </ApplicationProcess>
  </ProfileBody>
</ISO15745Profile>
