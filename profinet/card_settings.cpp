// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card_settings.h"

#include "profinet/gsdml_writer.h"

#include <utility>

namespace pb::profinet {

Field packingField(Packing& value) {
    return enumField(u"packing"_s, Tr::tr("Slot data"), value,
                     {{u"bytes"_s, Tr::tr("Without gaps")},
                      {u"padded"_s, Tr::tr("Padded to registers")},
                      {u"words"_s, Tr::tr("Counted in registers")}});
}

Fields fieldsOf(CardSettings& settings) {
    Fields fields{hexField(u"vendor-id"_s, Tr::tr("Vendor ID"), settings.vendorId),
                  hexField(u"device-id"_s, Tr::tr("Device ID"), settings.deviceId),
                  hexField(u"device-type"_s, Tr::tr("Device type"), settings.deviceType)};
    append(fields, fieldsOf(settings.format));
    append(fields, Fields{integerField(u"unit"_s, Tr::tr("Modbus unit"), settings.unit, 1, 247),
                          integerField(u"timeout-ms"_s, Tr::tr("Time-out (ms)"), settings.timeoutMs, 10, 60000),
                          packingField(settings.packing),
                          flagField(u"low-byte-first"_s, Tr::tr("Low byte first"), settings.lowByteFirst)});
    return fields;
}

transport::RtuSettings rtuSettings(const CardSettings& settings) {
    return {settings.port, settings.format, settings.unit, Milliseconds(settings.timeoutMs),
            3 * settings.format.characterMs() + 3};
}

void takeIdentityOf(const gsd::Gsdml& gsdml, CardSettings& settings) {
    settings.vendorId = gsdml.vendorId;
    settings.deviceId = gsdml.deviceId;
    const auto type = parseInteger(gsdml.texts.value(deviceTypeTextId.toString()));
    if (type && std::in_range<uint16_t>(*type))
        settings.deviceType = uint16_t(*type);
}

void requireIdentityOf(const gsd::Gsdml& gsdml, const CardSettings& settings) {
    CardSettings wanted = settings;
    takeIdentityOf(gsdml, wanted);
    if (wanted.vendorId != settings.vendorId || wanted.deviceId != settings.deviceId)
        throw Error(Tr::tr(
            "The GSDML has vendor ID %1 and device ID %2, but the host writes %3 and %4. The PLC would never connect.",
            hexNumber(gsdml.vendorId), hexNumber(gsdml.deviceId), hexNumber(settings.vendorId),
            hexNumber(settings.deviceId)));
    if (wanted.deviceType != settings.deviceType)
        throw Error(
            Tr::tr("The GSDML was made for device type %1, but the host writes %2. The PLC would never connect.",
                   hexNumber(wanted.deviceType), hexNumber(settings.deviceType)));
}

} // namespace pb::profinet
