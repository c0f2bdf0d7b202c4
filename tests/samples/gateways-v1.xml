<?xml version="1.0" encoding="UTF-8"?>
<pbstudio-gateways version="1">
  <gateway name="Line 2" own-name="PBM-ETH" host="192.0.2.10" port="502" unit="1" board="000100020003000400050006" firmware="2.1" project="Bottling" downloaded="2026-03-12T10:00:00Z" />
</pbstudio-gateways>
