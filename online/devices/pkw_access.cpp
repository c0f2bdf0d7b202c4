// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/devices/pkw_access.h"

#include "devices/pkw.h"
#include "online/job_scope.h"
#include "project/device_parts.h"

namespace pb::online {

namespace {

class PkwAccess : public board::DriveAccess {
public:
    PkwAccess(board::Board& board, OutputWriter& outputs, const project::Slave& slave, project::PkwPlace place)
        : DriveAccess(board, slave.address, devices::vendorOf(&slave.device())), m_outputs(outputs),
          m_configuration(outputs.requireReach(board, StationAddress(slave.address))), m_place(place) {
        // Long enough to see a PLC that only asks now and then.
        constexpr Milliseconds listeningTime = 250ms;
        if (board.job().waitUntil(listeningTime, [this] { return !devices::isPkwIdle(presentRequest()); }))
            throw inUse();
    }

    std::vector<devices::ParameterValue> read(std::span<const devices::ParameterAddress> addresses) override {
        std::vector<devices::ParameterValue> values;
        for (const devices::ParameterAddress& address : addresses) {
            if (addresses.size() > 1)
                m_board.job().report(Tr::tr("Reading the drive's parameters"), std::ssize(values),
                                     std::ssize(addresses));
            values.push_back(readElements(address));
        }
        return values;
    }

    bool offersDescriptions() const override { return false; }

    QString way() const override { return u"PKW"_s; }

protected:
    devices::ParameterValue write(const devices::ParameterAddress& address,
                                  const devices::ParameterValue& value) override {
        return exchange(pkwChangeRequest(m_vendor.addressing, address, value));
    }

private:
    Error inUse() const {
        return Error(Tr::tr("Another client, such as a PLC, is using the PKW words of station %1. If a program has "
                            "only left its request there, set the word PKE to 0.",
                            m_address));
    }

    devices::ParameterValue readElement(const devices::ParameterAddress& address) {
        const Bytes plain = pkwReadRequest(m_vendor.addressing, address, false);
        const Bytes ofArray = pkwReadRequest(m_vendor.addressing, address, true);
        devices::ParameterValue value = exchange(plain);
        // Some drives give an array's first element only to a request for an element.
        if (!value.refusal || value.refusal == devices::refusal::noSuchParameter || ofArray == plain)
            return value;
        const devices::ParameterValue element = exchange(ofArray);
        return element.refusal ? value : element;
    }

    devices::ParameterValue readElements(const devices::ParameterAddress& address) {
        devices::ParameterValue all = readElement({address.number, address.subindex});
        for (int i = 1; i < address.count && !all.refusal; ++i) {
            devices::ParameterValue next = readElement({address.number, address.subindex + i});
            if (next.refusal)
                return next;
            append(all.elements, next.elements);
        }
        return all;
    }

    const board::PlacedSlave& placed() const { return *m_configuration->slaveAt(m_address); }

    Bytes presentRequest() {
        return readOutputArea(m_board, {placed().outputOffset + m_place.outputOffset, devices::pkwBytes});
    }

    Bytes presentResponse() {
        return readImage(m_board, *m_configuration, project::Direction::Input,
                         {placed().inputOffset + m_place.inputOffset, devices::pkwBytes})
            .value_or(Bytes(devices::pkwBytes));
    }

    /// Where the words need several Modbus requests, the drive must never see the identifier with half of the rest.
    void put(const Bytes& words) {
        const board::ByteEdits all = project::editsFor(m_place.outputOffset, words);
        const board::ByteEdits identifier{all.front()}, rest(all.begin() + 1, all.end());
        constexpr int registersAtOddOffset = 5;
        std::vector<board::ByteEdits> steps{all};
        if (m_board.profile().window.longestWrite() < registersAtOddOffset)
            steps = devices::isPkwIdle(words) ? std::vector{identifier, rest} : std::vector{rest, identifier};
        for (const board::ByteEdits& step : steps)
            m_outputs.writeStep(m_board, StationAddress(m_address), step);
    }

    void awaitOrFail(const std::function<bool()>& isDone) {
        if (m_board.job().waitUntil(Milliseconds(m_board.profile().dpv1AnswerTimeoutMs), isDone))
            return;
        m_outputs.requireReach(m_board, StationAddress(m_address)); // The likelier cause.
        throw Error(
            Tr::tr("Station %1 does not answer in its PKW words. Check that its telegram has them.", m_address));
    }

    /// Also after a cancellation: a request that stays would be carried out again and again.
    void withdraw() {
        const JobScope uncancellable(m_board.link(), {.timebase = m_board.job().timebase});
        put(Bytes(devices::pkwBytes));
    }

    devices::ParameterValue ask(const Bytes& request) {
        put(request);
        std::optional<devices::ParameterValue> value;
        Bytes seenBefore;
        awaitOrFail([&] {
            // Two reads that agree cannot be half of one response and half of another.
            const Bytes response = presentResponse();
            const bool isSteady =
                !seenBefore.empty() &&
                std::equal(response.begin(), response.begin() + devices::pkwBytes / 2, seenBefore.begin());
            seenBefore = response;
            if (presentRequest() != request)
                throw inUse();
            value = isSteady ? devices::decodePkwResponse(request, response) : std::nullopt;
            return value.has_value();
        });
        return value.value_or(devices::ParameterValue());
    }

    devices::ParameterValue exchange(const Bytes& request) {
        // An idle response first, so that no old one can pass for ours.
        awaitOrFail([this] {
            if (!devices::isPkwIdle(presentRequest()))
                throw inUse();
            return devices::isPkwIdle(presentResponse());
        });
        devices::ParameterValue value;
        try {
            value = ask(request);
        } catch (const Error& error) {
            cleanUpAfter(error, request);
            throw;
        }
        withdraw();
        return value;
    }

    void cleanUpAfter(const Error& failure, const Bytes& request) {
        try {
            const JobScope uncancellable(m_board.link(), {.timebase = m_board.job().timebase});
            if (presentRequest() == request) // Another client's is not ours to take back.
                withdraw();
        } catch (const Error&) {
            throw failure.followedBy(Tr::tr("The request may still stand in the PKW words. Set the word PKE to 0."));
        }
    }

    OutputWriter& m_outputs;
    board::ConfigurationPtr m_configuration;
    project::PkwPlace m_place;
};

} // namespace

std::unique_ptr<board::DriveAccess> pkwAccess(board::Board& board, OutputWriter& outputs, const project::Slave& slave) {
    const std::optional<project::PkwPlace> place = pkwPlaceOf(slave);
    if (!place)
        throw Error(Tr::tr("The module of %1 has no PKW words. Choose one that has, such as PPO 1, and download.",
                           slave.label()));
    return std::make_unique<PkwAccess>(board, outputs, slave, *place);
}

} // namespace pb::online
