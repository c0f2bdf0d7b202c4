// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/drive.h"

#include "devices/parameter_record.h"
#include "project/device_parts.h"

#include <QRandomGenerator>

#include <atomic>

namespace pb::board {

namespace {

using devices::ParameterAddress;
using devices::ParameterValue;
using ParameterValues = std::vector<ParameterValue>;

/// DP-V1's Error_Code_1.
enum RecordError : uint8_t {
    InvalidIndex = 0xB0,
    WrongLength,
    InvalidSlot,
    StateConflict = 0xB5,
    InvalidRange = 0xB7,
    InvalidParameter,
    Busy = 0xC2,
    Unavailable
};

/// Each program starts elsewhere, so that two clients seldom use the same.
uint8_t nextReference() {
    static std::atomic<unsigned> count = QRandomGenerator::global()->generate();
    return uint8_t(++count % 255 + 1);
}

bool isRefusedWith(const Dpv1Result& result, std::initializer_list<RecordError> codes) {
    return !result.refusal.empty() && std::ranges::count(codes, result.refusal[1]) > 0;
}

const devices::DriveVendor& vendorOfSlave(const project::Slave* slave) {
    return devices::vendorOf(slave ? &slave->device() : nullptr);
}

class RecordAccess : public DriveAccess {
public:
    RecordAccess(Board& board, int address, const project::Slave* slave, const RecordRoute& route)
        : DriveAccess(board, address, vendorOfSlave(slave)), m_way(recordWay(slave, route)),
          m_object(route.object.value_or(m_vendor.object)), m_slot(route.slot),
          m_class(route.dpv1Class.value_or(usualDpv1Class(slave))) {
        const int stated = !slave ? 0 : m_class == 1 ? slave->device().class1MaxBytes : slave->device().class2MaxBytes;
        m_recordBytes = stated > 0 ? std::min(stated, maxDpv1Bytes) : maxDpv1Bytes;
    }

    ParameterValues read(std::span<const ParameterAddress> addresses) override {
        ParameterValues values;
        while (values.size() < addresses.size()) {
            const auto batch = firstBatchOf(addresses.subspan(values.size()));
            const ParameterValues answered = readBatch(batch);
            if (batch.size() == 1 || isOfEach(answered, batch.size()))
                append(values, answered);
            else
                m_mostAtOnce = batch.size() / 2;
            if (addresses.size() > batch.size())
                m_board.job().report(Tr::tr("Reading the drive's parameters"), std::ssize(values),
                                     std::ssize(addresses));
        }
        return values;
    }

    bool offersDescriptions() const override { return true; }

    QString way() const override { return m_way; }

protected:
    ParameterValue write(const ParameterAddress& address, const ParameterValue& value) override {
        const Bytes request = encodeChangeRequest(nextHead(), address, value);
        requireTaken(send(request));
        const std::optional<ParameterValues> answer = await(request);
        if (!answer)
            throw noAnswer();
        return answer->front();
    }

private:
    static Error noAnswer() {
        return Error(Tr::tr("The drive gave no answer to this request. Another client may be using its parameters."));
    }

    /// Otherwise the drive has refused the request for its size, or takes only one parameter at a time.
    static bool isOfEach(const ParameterValues& values, size_t count) {
        namespace refusal = devices::refusal;
        const auto hasRefusal = [](std::initializer_list<int> numbers) {
            return [=](const ParameterValue& value) { return std::ranges::count(numbers, value.refusal) > 0; };
        };
        return values.size() == count &&
               std::ranges::count(values, refusal::answerTooLong, &ParameterValue::refusal) == 0 &&
               !std::ranges::all_of(values, hasRefusal({refusal::wrongCount}));
    }

    /// As many as fit into one request, and most likely into its answer.
    std::span<const ParameterAddress> firstBatchOf(std::span<const ParameterAddress> addresses) const {
        constexpr int headBytes = 4, descriptionBytes = 48, usualElementBytes = 4;
        size_t count = 0;
        for (int bytes = headBytes; count < std::min(addresses.size(), m_mostAtOnce); ++count) {
            const ParameterAddress& address = addresses[count];
            bytes += address.attribute == ParameterAddress::Attribute::Description
                         ? descriptionBytes
                         : 2 + usualElementBytes * address.count;
            if (bytes > m_recordBytes)
                break;
        }
        return addresses.first(std::max<size_t>(count, 1));
    }

    /// Empty if the drive does not take so many.
    ParameterValues readBatch(std::span<const ParameterAddress> batch) {
        constexpr int attempts = 2;
        for (int attempt = 0; attempt < attempts; ++attempt) {
            const Bytes request = encodeReadRequest(nextHead(), batch);
            const Dpv1Result sent = send(request);
            if (batch.size() > 1 && isRefusedWith(sent, {WrongLength, InvalidRange, InvalidParameter}))
                return {};
            requireTaken(sent);
            if (std::optional<ParameterValues> values = await(request))
                return std::move(*values);
        }
        throw noAnswer();
    }

    devices::RequestHead nextHead() const { return {nextReference(), m_object, m_vendor.elementsOfPlainParameter}; }

    Dpv1Request record() const {
        return {.address = m_address,
                .slot = m_slot.value_or(0),
                .index = devices::parameterRecordIndex,
                .dpv1Class = m_class};
    }

    void requireTaken(const Dpv1Result& result) const {
        if (!result.ok())
            throw Error(Tr::tr("Station %1 did not take the parameter request. %2", m_address, result.text()));
    }

    /// Settles the slot. A refused request has not been carried out, so a busy drive can be asked again.
    Dpv1Result send(const Bytes& request) {
        constexpr int lastUsualSlot = 2, mostTimesBusy = 5;
        Dpv1Request write = record();
        write.operation = Dpv1Operation::Write;
        write.data = request;
        for (int timesBusy = 0;;) {
            Dpv1Result result = transferDpv1(m_board, write);
            if (!m_slot && write.slot < lastUsualSlot && isRefusedWith(result, {InvalidIndex, InvalidSlot})) {
                ++write.slot;
            } else if (timesBusy < mostTimesBusy && isRefusedWith(result, {StateConflict, Busy, Unavailable})) {
                ++timesBusy;
                m_board.job().sleep(timesBusy * 50ms);
            } else {
                if (result.ok())
                    m_slot = write.slot;
                return result;
            }
        }
    }

    /// Empty if none comes in time: another client may have taken it, or put its own request in place of ours.
    std::optional<ParameterValues> await(const Bytes& request) {
        std::optional<ParameterValues> values;
        m_board.job().waitUntil(Milliseconds(m_board.profile().dpv1AnswerTimeoutMs), [&] {
            const Dpv1Result result = transferDpv1(m_board, record());
            if (!result.ok() && !isRefusedWith(result, {StateConflict, Busy}))
                throw Error(result.text());
            values = devices::decodeAnswer(request, result.data);
            return values.has_value();
        });
        return values;
    }

    QString m_way;
    int m_object;
    std::optional<int> m_slot;
    int m_class;
    int m_recordBytes = 0;
    size_t m_mostAtOnce = devices::mostAddressesInRequest;
};

} // namespace

ParameterValue DriveAccess::readOne(const ParameterAddress& address) {
    return read(std::span(&address, 1)).front();
}

ParameterValue DriveAccess::change(const ParameterAddress& address, const QString& text) {
    ParameterValue value = readOne(address);
    if (value.refusal)
        return value;
    try {
        value.elements = encodeLike(value, text.trimmed());
    } catch (const Error& error) {
        throw UnfitValue(error.message());
    }
    try {
        m_board.commandLog().push_back(
            {Commanded::Kind::Write, m_address,
             Tr::tr("parameter %1[%2] = %3, through %4", address.number, address.subindex, text, way())});
        const ParameterValue answer = write(address, value);
        return answer.refusal ? answer : readOne(address);
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The parameter may have changed. Read it before you write again."));
    }
}

Fields fieldsOf(RecordRoute& route) {
    return {autoField(u"object"_s, Tr::tr("Drive object"), route.object, 0, 255),
            autoField(u"slot"_s, Tr::tr("Slot"), route.slot, 0, 254),
            autoField(u"class"_s, Tr::tr("Class"), route.dpv1Class, 1, 2)};
}

std::unique_ptr<DriveAccess> recordAccess(Board& board, int address, const project::Slave* slave,
                                          const RecordRoute& route) {
    return std::make_unique<RecordAccess>(board, address, slave, route);
}

QString recordWay(const project::Slave* slave, const RecordRoute& route) {
    return Tr::tr("drive object %1", route.object.value_or(vendorOfSlave(slave).object));
}

} // namespace pb::board
