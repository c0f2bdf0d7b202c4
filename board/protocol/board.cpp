// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/board.h"

#include "board/protocol/refusals.h"
#include "transport/host_name.h"

#include <QScopeGuard>

namespace pb::board {
namespace {

using transport::LinkFailure;

RegisterPlace placeIn(const Profile& profile, const Profile::Window& window, Address address) {
    const auto within = [&](int base, int bytes) { return int(address) >= base && int(address) < base + bytes; };
    if (profile.inputRegister && within(profile.inputBase, profile.limits.inputBytes))
        return {*profile.inputRegister + wordsBetween(Address(profile.inputBase), address), profile.inputFunction};
    if (profile.outputRegister && within(profile.outputBase, profile.limits.outputBytes))
        return {*profile.outputRegister + wordsBetween(Address(profile.outputBase), address)};
    const int step = window.addressing == Profile::Addressing::Byte ? 2 : 1;
    const bool needsFunction4 = window.inputsByFunction4 && within(profile.inputBase, profile.limits.inputBytes);
    return {window.base + int(address) * step / 2, needsFunction4 ? Profile::ReadFunction::Input : window.readFunction,
            step};
}

/// A request that the gateway refuses is one that the profile should have avoided.
LinkFailure pointingToCheck(const LinkFailure& failure) {
    if (failure.cause() != LinkFailure::Cause::Exception)
        return failure;
    return {failure.cause(), failure.message() + u' ' + checkAdvice(), failure.exceptionCode()};
}

void swapIfNeeded(const Profile::Window& window, Words& words) {
    if (window.swapBytes)
        for (uint16_t& word : words)
            word = makeWord(lowByte(word), highByte(word));
}

} // namespace

QString factoryHost() {
    return u"192.168.1.10"_s;
}

transport::TcpSettings tcpSettings(const project::Connection& connection, const Profile& profile) {
    return {transport::canonicalHost(connection.host), connection.port.value_or(profile.port),
            connection.unit.value_or(profile.unit), Milliseconds(connection.timeoutMs)};
}

RegisterPlace registerOf(const Profile& profile, Address address) {
    return placeIn(profile, profile.window, address);
}

Address addressOf(const Profile& profile, transport::Function function, int number) {
    const bool readsInputs = function == transport::Function::ReadInput;
    const auto within = [&](std::optional<int> first, int bytes) {
        return first && number >= *first && number < *first + bytes / 2;
    };
    if (!isWrite(function) && readsInputs == (profile.inputFunction == Profile::ReadFunction::Input) &&
        within(profile.inputRegister, profile.limits.inputBytes))
        return wordsAfter(Address(profile.inputBase), number - *profile.inputRegister);
    if (!readsInputs && within(profile.outputRegister, profile.limits.outputBytes))
        return wordsAfter(Address(profile.outputBase), number - *profile.outputRegister);
    return Address((number - profile.window.base) * (profile.window.addressing == Profile::Addressing::Byte ? 1 : 2));
}

transport::Chunking chunkingOf(const Profile::Window& window, int addressesPerRegister) {
    return {.maxRead = window.maxRead,
            .maxWrite = window.maxWrite,
            .addressesPerRegister = addressesPerRegister,
            .writesSingly = window.writeFunction == Profile::WriteFunction::Single};
}

std::optional<Firmware> knownFirmware(uint16_t id) {
    const auto firmware = Firmware(id);
    return firmware == Firmware::Boot || firmware == Firmware::Working || firmware == Firmware::Debug
               ? std::optional(firmware)
               : std::nullopt;
}

QString idText(const DeviceId& id) {
    return toHex(transport::wordsToWire(id));
}

AnotherBoard::AnotherBoard(const QString& peer, const DeviceId& meant, const DeviceId& found)
    : Error(
          Tr::tr("Another board now answers at %1: its ID is %2, and the ID was %3 before. Nothing was written to it. "
                 "Check whether two gateways have the same address.",
                 peer, idText(found), idText(meant))) {}

Board Board::under(Profile profile) const {
    Board other(m_link, std::move(profile), m_downloadFolder);
    other.m_id = m_id;
    other.m_pipeMemory = m_pipeMemory;
    other.m_project = m_project;
    return other;
}

Words Board::readThrough(const Profile::Window& window, Address address, int words) {
    m_link.open();
    const RegisterPlace place = placeIn(m_profile, window, address);
    const auto function = place.readFunction == Profile::ReadFunction::Input ? transport::Function::ReadInput
                                                                             : transport::Function::ReadHolding;
    Words result = m_link.read(function, place.number, words, chunkingOf(window, place.addressesPerRegister));
    swapIfNeeded(window, result);
    return result;
}

Words Board::readAroundReserved(Address address, int words) {
    if (!m_window.skipsReserved)
        return readThrough(m_window, address, words);
    Words result(words);
    for (int first = 0; first < words; ++first) {
        int end = first;
        while (end < words && !isReserved(wordsAfter(address, end)))
            ++end;
        if (end > first)
            std::ranges::copy(readThrough(m_window, wordsAfter(address, first), end - first), result.begin() + first);
        first = end;
    }
    return result;
}

bool Board::learnToSkipReserved(Address address, int words) {
    for (int i = 0; i < words && !m_window.skipsReserved; ++i) {
        const Address word = wordsAfter(address, i);
        if (isReserved(word) && !gatewayTakes([&] { readThrough(m_window, word, 1); })) {
            m_window.skipsReserved = true;
            return true;
        }
    }
    return false;
}

int Board::measureReadLimit(Profile::Window window) {
    // The live list and the counters are the longest stretch that every gateway must map, and reading changes nothing.
    const int limit = greatestTaken(window.maxRead, [&](int words) {
        return gatewayTakes([&] { readThrough(window, reg::onlineSlaves, words); });
    });
    // If not even one word can be read there, the refusal is not about the length.
    return limit > 0 ? limit : window.maxRead;
}

bool Board::lowerReadLimit(int refusedWords) {
    if (refusedWords == 1)
        return false;
    const int longestSent = std::min(refusedWords, m_window.maxRead);
    m_window.maxRead = measureReadLimit(m_window);
    return m_window.maxRead < longestSent;
}

/// A connection that breaks in the middle of an operation is a failure. One that breaks after a pause need not be.
bool Board::mayHaveBeenClosed() const {
    return m_link.isOpen() && m_link.idleTime() > 150ms;
}

Words Board::read(Address address, int words) {
    return readOrRepeat(address, words, false);
}

Words Board::readOrRepeat(Address address, int words, bool isIdentity) {
    for (;;) {
        if (!isIdentity)
            greet();
        const bool wasIdle = mayHaveBeenClosed();
        try {
            return readAroundReserved(address, words);
        } catch (const LinkFailure& failure) {
            const bool closedWhileIdle = wasIdle && failure.cause() == LinkFailure::Cause::Broken;
            const bool wasRefused = failure.cause() == LinkFailure::Cause::Exception;
            if (closedWhileIdle || (wasRefused && (lowerReadLimit(words) || learnToSkipReserved(address, words))))
                continue;
            if (isIdentity)
                throw;
            throw pointingToCheck(failure);
        }
    }
}

/// Finds out who is there, once for each connection. Until a board has been met, any device may be read: that is how a
/// user finds a mapping.
void Board::greet() {
    if (m_link.isOpen() && m_greetedGeneration == m_link.generation())
        return;
    try {
        readIdentity();
    } catch (const LinkFailure& failure) {
        if (m_id || failure.cause() != LinkFailure::Cause::Exception)
            throw;
    }
    m_greetedGeneration = m_link.generation();
}

uint16_t Board::readIdentity() {
    m_greetedGeneration = m_identifiedGeneration = -1;
    const int firmwareWord = wordsBetween(reg::deviceId, reg::firmwareId);
    const Words words = readOrRepeat(reg::deviceId, firmwareWord + 1, true);
    if (knownFirmware(words[firmwareWord])) {
        DeviceId found;
        std::copy_n(words.begin(), found.size(), found.begin());
        requireOwnId(found);
        m_greetedGeneration = m_identifiedGeneration = m_link.generation();
    } else if (m_id) {
        m_link.close();
        throw LinkFailure(LinkFailure::Cause::Broken,
                          Tr::tr("The board has stopped identifying itself. It may be restarting."));
    }
    return words[firmwareWord];
}

void Board::requireOwnId(const DeviceId& found) {
    if (m_id && found != *m_id) {
        m_link.close(); // The next connection may reach the right one again.
        throw AnotherBoard(m_link.peer(), *m_id, found);
    }
    m_id = found;
}

bool Board::awaitCopy(const std::function<bool()>& showsIt) const {
    return job().waitUntil(copyDelay(), showsIt);
}

void Board::awaitOwnWrites() const {
    if (m_unshownWriteAt && job().now() < *m_unshownWriteAt + copyDelay())
        job().sleep(*m_unshownWriteAt + copyDelay() - job().now());
}

Words Board::readPatiently(Address address, int words) {
    for (Milliseconds pause = 20ms;; pause *= 4) {
        try {
            return read(address, words);
        } catch (const LinkFailure&) {
            if (pause > 400ms)
                throw;
        }
        job().sleep(pause);
    }
}

void Board::write(Address address, WordView words) {
    m_link.requireWritable();
    if (mayHaveBeenClosed())
        identify(); // A read finds that out, and unlike the write it may be repeated.
    requireIdentified();
    if (address == reg::generalPipe && wordsAfter(address, int(words.size())) > reg::runWitness)
        ++m_pipeMemory.longFrames;
    Words wire(words.begin(), words.end());
    swapIfNeeded(m_profile.window, wire);
    const RegisterPlace place = registerOf(m_profile, address);
    const auto noteWrite = qScopeGuard([this] { m_unshownWriteAt = job().now(); });
    try {
        m_link.write(place.number, wire, chunkingOf(m_profile.window, place.addressesPerRegister));
    } catch (const LinkFailure& failure) {
        throw pointingToCheck(failure);
    }
}

std::optional<Profile::Window> Board::findFittingWindow() {
    Profile::Window window = m_profile.window;
    window.swapBytes = false;
    for (const auto function : {Profile::ReadFunction::Holding, Profile::ReadFunction::Input})
        for (const auto addressing : {Profile::Addressing::Word, Profile::Addressing::Byte})
            for (const int base : {m_profile.window.base, 0, 1, 0x1000, 0x4000, 0x8000}) {
                window.readFunction = function;
                window.addressing = addressing;
                window.base = base;
                try {
                    const uint16_t id = readThrough(window, reg::firmwareId, 1)[0];
                    if (!knownFirmware(id) && !knownFirmware(makeWord(lowByte(id), highByte(id))))
                        continue;
                    window.swapBytes = !knownFirmware(id);
                    return window;
                } catch (const LinkFailure& failure) {
                    if (failure.cause() != LinkFailure::Cause::Exception)
                        return std::nullopt;
                }
            }
    return std::nullopt;
}

Firmware Board::identify() {
    QString finding;
    try {
        const uint16_t id = readIdentity();
        if (const auto firmware = knownFirmware(id))
            return *firmware;
        finding = Tr::tr("Its FIRM_IDNUM reads %1.", hexNumber(id));
    } catch (const LinkFailure& failure) {
        if (m_id || failure.cause() != LinkFailure::Cause::Exception)
            throw;
        finding = failure.message();
    }
    auto fitting = findFittingWindow();
    if (fitting && windowElement(*fitting) == windowElement(m_profile.window))
        throw LinkFailure(LinkFailure::Cause::Exception, finding + u' ' + Tr::tr("Try again."));
    if (fitting)
        fitting->maxRead = measureReadLimit(*fitting);
    const Error error(
        Tr::tr("%1 is not a DingShi master board under the profile \"%2\", so nothing is written to it. %3",
               m_link.peer(), m_profile.name, finding));
    const QString otherMapping =
        fitting ? Tr::tr("It would be recognised with this line in the profile: %1", windowElement(*fitting))
                : Tr::tr("No other register mapping fits either. Check the address and the unit number.");
    throw error.followedBy(otherMapping).followedBy(checkAdvice());
}

void Board::requireIdentified() {
    if (!m_link.isOpen() || m_identifiedGeneration != m_link.generation())
        identify();
}

void Board::requireWorking() {
    if (identify() == Firmware::Boot)
        throw Error(Tr::tr("The board runs its boot firmware. Finish the firmware upgrade, or set switch SW3 to off "
                           "and cycle the power."));
    if (const SysState state{readWord(reg::systemState)};
        !state.selfTestOk() || state.has(SysState::Fault::SelfTestErr))
        throw Error(Tr::tr("The board has not passed its self-test (SYS_STATE is %1). Cycle its power; if that does "
                           "not help, it needs repair.",
                           hexNumber(state.word)));
}

} // namespace pb::board
