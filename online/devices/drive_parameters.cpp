// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/devices/drive_parameters.h"

#include "online/devices/pkw_access.h"
#include "project/device_parts.h"

namespace pb::online {

namespace {

using devices::ParameterAddress;
using devices::ParameterValue;
using devices::SavedParameter;

/// PROFIdrive's own parameters.
enum ProfileParameter {
    FaultChanges = 944,
    FaultCode,
    FaultNumber = 947,
    FaultValue = 949,
    DriveIdentity = 964,
    ProfileNumber,
    ParameterList = 980,
    LastParameterList = 989
};

/// Arrays beyond this are traces and tables of readings.
constexpr int mostElements = 256;
constexpr int longestString = 230;

SavedParameter savedOf(const ParameterAddress& address, const ParameterValue& value) {
    if (value.refusal)
        return {.key = address.key(), .refusal = value.text()};
    return {.key = address.key(), .value = value.exactText(), .format = value.format, .shown = value.text()};
}

constexpr int highestInGroup = 99;

bool isGroup(const devices::DriveVendor& vendor, int number) {
    constexpr int highestGroup = 99;
    return vendor.addressing == devices::PkwAddressing::GroupAndIndex && number <= highestGroup;
}

std::optional<qint64> wholeNumberIn(const ParameterValue& value) {
    return value.refusal ? std::nullopt : parseInteger(value.exactText());
}

} // namespace

DriveWay usualWay(const project::Slave* slave) {
    return slave && !dpv1ClassOf(*slave) && pkwPlaceOf(*slave) ? DriveWay::Pkw : DriveWay::Record;
}

QString DriveTarget::wayText() const {
    return way == DriveWay::Pkw ? u"PKW"_s : recordWay(knownSlave(), route);
}

DriveParameters::DriveParameters(board::Board& board, OutputWriter& outputs, DriveTarget target)
    : m_target(std::move(target)) {
    const project::Slave* slave = m_target.knownSlave();
    if (m_target.way == DriveWay::Pkw && !slave)
        throw Error(Tr::tr("PKW lies in the cyclic data, so it needs the project."));
    if (m_target.way == DriveWay::Record && slave && !slave->device().dpv1 && !m_target.route.dpv1Class)
        throw Error(Tr::tr("Station %1 did not take the parameter request. %2", m_target.address,
                           pkwPlaceOf(*slave) ? Tr::tr("It has no DP-V1. Its parameters are reached through PKW.")
                                              : Tr::tr("It has no DP-V1, and its module has no PKW words.")));
    m_access = m_target.way == DriveWay::Pkw ? pkwAccess(board, outputs, *slave)
                                             : recordAccess(board, m_target.address, slave, m_target.route);
}

devices::ParameterSet DriveParameters::identify() {
    const project::Slave* slave = m_target.knownSlave();
    devices::ParameterSet set{.station = slave ? slave->label() : Tr::tr("Station %1", m_target.address),
                              .time = QDateTime::currentDateTime()};
    set.station += u", "_s + m_access->way();
    if (slave)
        set.device = {slave->device().model, hexNumber(slave->device().ident)};
    if (m_access->vendor().addressing == devices::PkwAddressing::Hundreds)
        return set; // There the profile's numbers are those of other parameters.
    const std::vector<ParameterValue> makerAndType = m_access->read(Addresses{{DriveIdentity, 0}, {DriveIdentity, 1}});
    if (makerAndType[0].refusal == devices::refusal::noSuchObject)
        throw Error(makerAndType[0].text());
    if (!makerAndType[0].refusal && !makerAndType[1].refusal)
        set.device.own = makerAndType[0].exactText() + u'/' + makerAndType[1].exactText();
    return set;
}

ParameterAddress DriveParameters::whole(ParameterAddress address, const ParameterValue& firstElement) {
    const bool isFirstLetter = firstElement.format == devices::format::visibleString &&
                               firstElement.elements.size() == 1 && address.subindex == 0;
    if (const auto description = isFirstLetter ? describe({address.number}).front() : std::nullopt)
        address.count = std::min(description->elements, longestString);
    return address;
}

ParameterAddress DriveParameters::whole(const ParameterAddress& address) {
    return m_access->offersDescriptions() ? whole(address, m_access->readOne(address)) : address;
}

devices::SavedParameters DriveParameters::read(const QStringList& keys) {
    Addresses addresses;
    for (const QString& key : keys)
        addresses.push_back(devices::parseParameterKey(key));
    const std::vector<ParameterValue> values = m_access->read(addresses);
    devices::SavedParameters parameters;
    for (size_t i = 0; i < addresses.size(); ++i) {
        const ParameterAddress address = whole(addresses[i], values[i]);
        parameters.push_back(noted(address, address.count == 1 ? values[i] : m_access->readOne(address)));
    }
    return parameters;
}

SavedParameter DriveParameters::change(const QString& key, const QString& value) {
    const ParameterAddress address = whole(devices::parseParameterKey(key));
    try {
        return noted(address, m_access->change(address, value));
    } catch (const board::UnfitValue& error) {
        return {.key = key, .refusal = error.message()};
    }
}

SavedParameter DriveParameters::noted(const ParameterAddress& address, const ParameterValue& value) {
    m_lastRead[address.key()] = value;
    return savedOf(address, value);
}

std::optional<QString> DriveParameters::textToRestore(const SavedParameter& saved) {
    const ParameterValue& present = m_lastRead.at(devices::parseParameterKey(saved.key).key());
    const ParameterValue wanted = savedValueAs(present, saved.value, saved.format);
    if (wanted.exactText() == present.exactText())
        return std::nullopt;
    // Hex leaves no doubt whether a bare double word is a float.
    return present.format == devices::format::doubleWord ? u"0x"_s + toHex(wanted.elements) : wanted.exactText();
}

bool DriveParameters::isCommand(const QString& key) {
    const ParameterAddress address = devices::parseParameterKey(key);
    return isCommandParameter(m_access->vendor(), address.number, address.subindex);
}

std::vector<int> DriveParameters::definedNumbers() {
    const int atOnce = m_access->offersDescriptions() ? 32 : 1;
    std::vector<int> numbers;
    for (ParameterAddress next{ParameterList}; numbers.size() < devices::mostListedParameters;) {
        Addresses addresses;
        for (int i = 0; i < atOnce; ++i)
            addresses.push_back({next.number, next.subindex + i});
        next.subindex += atOnce;
        for (const ParameterValue& value : m_access->read(addresses)) {
            const int number = int(wholeNumberIn(value).value_or(0));
            if (number <= 0)
                return numbers;
            if (number > next.number && number <= LastParameterList) {
                next = {number}; // The list goes on in that one.
                break;
            }
            numbers.push_back(number);
        }
    }
    return numbers;
}

std::vector<std::optional<devices::ParameterDescription>> DriveParameters::describe(const std::vector<int>& numbers) {
    std::vector<std::optional<devices::ParameterDescription>> descriptions;
    Addresses addresses;
    for (const int number : numbers)
        addresses.push_back({.number = number, .attribute = ParameterAddress::Attribute::Description});
    if (m_access->offersDescriptions())
        for (const ParameterValue& answer : m_access->read(addresses))
            descriptions.push_back(decodeDescription(answer));
    descriptions.resize(numbers.size());
    return descriptions;
}

std::map<ParameterAddress, ParameterValue> DriveParameters::probeElements(std::vector<int> numbers) {
    // A group of parameters has gaps, and an array has none.
    const int end = m_access->vendor().addressing == devices::PkwAddressing::Hundreds ? 0 : mostElements - 1;
    std::map<ParameterAddress, ParameterValue> found;
    for (int subindex = 1; subindex < end && !numbers.empty(); ++subindex) {
        Addresses addresses;
        for (const int number : numbers)
            addresses.push_back({number, subindex});
        const std::vector<ParameterValue> values = m_access->read(addresses);
        for (size_t i = 0; i < values.size(); ++i) {
            if (!values[i].refusal)
                found.emplace(addresses[i], values[i]);
            else if (!isGroup(m_access->vendor(), addresses[i].number) || subindex >= highestInGroup)
                std::erase(numbers, addresses[i].number);
        }
    }
    return found;
}

devices::SavedParameters DriveParameters::readList(std::vector<int> numbers) {
    const devices::PkwAddressing addressing = m_access->vendor().addressing;
    if (numbers.empty() && addressing != devices::PkwAddressing::Hundreds)
        numbers = definedNumbers();
    if (numbers.empty())
        throw Error(
            Tr::tr("The drive does not list its parameters. Give their numbers from its manual, as in 1-20, 1120."));

    Addresses firsts;
    for (const int number : numbers)
        firsts.push_back({number});
    const std::vector<ParameterValue> firstValues = m_access->read(firsts);
    if (firstValues.front().refusal == devices::refusal::noSuchObject)
        throw Error(firstValues.front().text());
    std::map<ParameterAddress, ParameterValue> values;
    std::vector<int> present;
    for (size_t i = 0; i < firsts.size(); ++i) {
        if (!firstValues[i].refusal)
            values.emplace(firsts[i], firstValues[i]);
        if (!firstValues[i].refusal || isGroup(m_access->vendor(), numbers[i]))
            present.push_back(numbers[i]);
    }

    const auto descriptions = describe(present);
    std::map<int, devices::ParameterDescription> described;
    std::vector<int> undescribed;
    Addresses further;
    for (size_t i = 0; i < present.size(); ++i) {
        const std::optional<devices::ParameterDescription>& description = descriptions[i];
        if (!description) {
            undescribed.push_back(present[i]);
            continue;
        }
        described[present[i]] = *description;
        if (description->isString)
            values[{present[i]}] = m_access->readOne({present[i], 0, std::min(description->elements, longestString)});
        for (int subindex = 1; !description->isString && subindex < std::min(description->elements, mostElements);
             ++subindex)
            further.push_back({present[i], subindex});
    }
    const std::vector<ParameterValue> furtherValues = m_access->read(further);
    for (size_t i = 0; i < further.size(); ++i)
        values.emplace(further[i], furtherValues[i]);
    values.merge(probeElements(undescribed));

    devices::SavedParameters parameters;
    for (const auto& [address, value] : values) {
        if (value.refusal)
            continue;
        SavedParameter& parameter = parameters.emplace_back(savedOf(address, value));
        const devices::ParameterDescription& description = described[address.number];
        parameter.name = description.name;
        parameter.low = description.low;
        parameter.high = description.high;
        parameter.isReadOnly = description.isReadOnly;
    }
    if (parameters.empty())
        throw Error(Tr::tr("The drive has none of these parameters."));
    return parameters;
}

devices::ParameterSet DriveParameters::backUp(const std::vector<int>& numbers) {
    devices::ParameterSet set = identify();
    set.parameters = readList(numbers);
    return set;
}

void DriveParameters::save() {
    const ParameterAddress command{m_access->vendor().saveParameter};
    if (command.number == 0)
        throw Error(Tr::tr("We know of no parameter that makes this drive save. Use its panel or its manual."));
    const auto set = [&](const QString& value) {
        if (const ParameterValue answer = m_access->change(command, value); answer.refusal)
            throw Error(answer.text()).followedBy(Tr::tr("Nothing was saved through parameter %1.", command.number));
    };
    if (wholeNumberIn(m_access->readOne(command)).value_or(0) != 0)
        set(u"0"_s); // Some drives save only on the step from 0.
    set(u"1"_s);
}

Table DriveParameters::faultBuffer() {
    constexpr int currentFaults = 8, attempts = 3;
    if (m_access->vendor().addressing == devices::PkwAddressing::Hundreds)
        throw Error(Tr::tr("This drive keeps its faults in parameters of its own. Read those that its manual names."));
    const std::array columns{FaultCode, FaultNumber, FaultValue};
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const ParameterValue changesBefore = m_access->readOne({FaultChanges});
        Table table{Tr::tr("Fault buffer"), {u"#"_s, Tr::tr("Code"), Tr::tr("Number"), Tr::tr("Value")}};
        for (int entry = 0; entry < currentFaults; ++entry) {
            const std::vector<ParameterValue> values =
                m_access->read(Addresses{{columns[0], entry}, {columns[1], entry}, {columns[2], entry}});
            if (entry == 0 && values[0].refusal && values[1].refusal)
                throw Error(Tr::tr("The drive has no PROFIdrive fault buffer.")).followedBy(values[1].text());
            if (wholeNumberIn(values[0]).value_or(0) == 0 && wholeNumberIn(values[1]).value_or(0) == 0)
                break;
            QStringList cells{QString::number(entry + 1)};
            for (const ParameterValue& value : values)
                cells << (value.refusal ? QString() : value.exactText());
            table.add(cells);
        }
        if (m_access->readOne({FaultChanges}).elements == changesBefore.elements)
            return table;
    }
    throw Error(Tr::tr("The fault buffer changed while it was read. Try again."));
}

devices::DriveProfile DriveParameters::readProfile() {
    const devices::DriveVendor& vendor = m_access->vendor();
    if (!vendor.gsdParameter.isEmpty())
        throw Error(Tr::tr("This drive takes its profile from the station's parameter \"%1\".", vendor.gsdParameter));
    const ParameterAddress address{vendor.profileParameter != 0 ? vendor.profileParameter : int(ProfileNumber)};
    const ParameterValue value = m_access->readOne(address);
    if (const auto known = vendor.profileOf.find(wholeNumberIn(value).value_or(-1)); known != vendor.profileOf.end())
        return known->second;

    constexpr uint8_t profidriveNumber = 3;
    const bool saysProfidrive = vendor.profileParameter == 0 && !value.refusal && value.elements.size() == 2 &&
                                value.elements[0] == profidriveNumber;
    if (!saysProfidrive)
        throw Error(Tr::tr("Parameter %1 does not tell a profile that we know. Choose it by the drive's manual.",
                           address.number))
            .followedBy(value.text());
    return devices::DriveProfile::Profidrive;
}

QString saveWarning(int address) {
    return Tr::tr("Save the parameters of station %1 to its non-volatile memory? Stop the motor first, and keep the "
                  "drive's power on for a minute afterwards.",
                  address);
}

} // namespace pb::online
