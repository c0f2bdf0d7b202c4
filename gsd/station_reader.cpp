// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/station_reader.h"

#include "gsd/identifier.h"

namespace pb::gsd {

namespace {

bool startModule(ParseContext& context) {
    if (!context.withinLimit(context.device.modules.size(), maxGsdModules))
        return true;
    if (context.module >= 0)
        context.warn(Tr::tr("The module before this line lacks its EndModule."));
    context.module = int(context.device.modules.size());
    Module& module = context.device.modules.emplace_back();
    if (!context.assignedText(module.name))
        return false;
    context.lexer.accept(',');
    if (!context.byteList(module.cfg) || module.cfg.empty())
        return false;
    const IdentifierSum sum = sumIdentifiers(module.cfg);
    module.inputBytes = sum.inputBytes;
    module.outputBytes = sum.outputBytes;
    module.identifiers = sum.identifiers;
    if (!sum.complete)
        context.warn(Tr::tr("The identifier of module \"%1\" announces more bytes than follow. It is sent as written.",
                            module.name));
    return true;
}

} // namespace

bool readStation(ParseContext& context, const Keyword& keyword) {
    switch (keyword.statement) {
    case Statement::Text: {
        QString text;
        const bool ok = context.assignedText(text);
        if (ok && context.module < 0)
            context.device.*keyword.text = text;
        return ok;
    }
    case Statement::Flag:
        return context.assignedFlag(context.device.*keyword.flag);
    case Statement::Number:
        return context.assignedNumber(context.device.*keyword.number, 0xFFFF);
    case Statement::RateSupported:
        return context.assignedFlag(context.device.rateSupported[keyword.variant]);
    case Statement::MaxTsdr:
        return context.assignedNumber(context.device.maxTsdrBits[keyword.variant], 0xFFFF);
    case Statement::Family:
        if (!context.lexer.accept('=') || !context.integer(context.device.family, 0xFF))
            return false;
        context.device.subfamilies =
            context.decode(context.lexer.remainder()).remove(u'"').split(u'@', Qt::SkipEmptyParts).mid(0, 3);
        return true;
    default: {
        bool on = false;
        const bool ok = context.assignedFlag(on);
        (keyword.statement == Statement::AlarmRequired ? context.device.alarmsRequired
                                                       : context.device.alarmsSupported) |= int(on) << keyword.variant;
        return ok;
    }
    }
}

bool readModule(ParseContext& context, const Keyword& keyword) {
    switch (keyword.statement) {
    case Statement::Module:
        return startModule(context);
    case Statement::EndModule:
        if (context.module < 0)
            context.caution(
                Tr::tr("This EndModule ends no module. If its Module line is mistyped, the module's parameters "
                       "count as the station's."));
        context.module = -1;
        return true;
    case Statement::Preset:
        return context.module >= 0 && context.assignedFlag(context.device.modules.back().preset);
    case Statement::Info:
        return context.assignedText(context.module < 0 ? context.device.info : context.device.modules.back().info);
    default: {
        SlotRule rule;
        if (!context.index(rule.number, 0xFF) || !context.assignedText(rule.name) ||
            !context.integer(rule.defaultReference, maxGsdId))
            return false;
        const auto allowed = context.lexer.allowedValues();
        if (!allowed || !context.withinLimit(context.device.slotRules.size(), 256))
            return false;
        rule.references = *allowed;
        context.device.slotRules.push_back(rule);
        return true;
    }
    }
}

bool readDataArea(ParseContext& context, const Keyword& keyword) {
    if (context.module < 0)
        return true;
    std::vector<DataArea>& areas = context.device.modules.back().dataAreas;
    if (keyword.statement == Statement::AreaBegin)
        areas.emplace_back();
    if (areas.empty())
        return true;
    DataArea& area = areas.back();
    switch (keyword.statement) {
    case Statement::AreaName:
        return context.assignedText(area.name);
    case Statement::AreaDirection:
        return context.assignedFlag(area.isOutput);
    case Statement::AreaLength:
        return context.assignedNumber(area.bytes, maxTelegramBytes);
    case Statement::AreaType:
        return context.assignedNumber(area.types.emplace_back(), 0xFF);
    default:
        return true;
    }
}

int impliedModuleOffset(const Device& device) {
    bool fromOne = !device.slotRules.empty();
    bool fromZero = std::ranges::count(device.slotRules, 0, &SlotRule::number) > 0;
    for (const ParameterDefinition& definition : device.definitions)
        if (definition.isSlotNumber())
            (definition.allowed.contains(0) ? fromZero : fromOne) = true;
    return fromOne && !fromZero ? 1 : 0;
}

} // namespace pb::gsd
