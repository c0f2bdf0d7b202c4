// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/process_image.h"

#include "board/operations/image_requests.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

using project::Direction;

Address imageAddress(const Profile& profile, Direction direction, int offset) {
    return Address((direction == Direction::Input ? profile.inputBase : profile.outputBase) + offset / 2 * 2);
}

/// Turns image order into pipe order, or back.
void orderHalves(const Profile& profile, Bytes& bytes) {
    if (profile.firstByte == Profile::Half::High)
        for (size_t i = 0; i + 1 < bytes.size(); i += 2)
            std::swap(bytes[i], bytes[i + 1]);
}

const PlacedSlave& placedSlave(const Configuration& configuration, int address) {
    configuration.project.indexOfAddress(address);
    return *configuration.slaveAt(address);
}

/// In one request, if it is short enough.
Bytes readBytes(Board& board, Direction direction, int offset, int bytes) {
    if (direction == Direction::Output)
        requireReadableOutputs(board.profile());
    Bytes data =
        unpackBytes(board.read(imageAddress(board.profile(), direction, offset), (offset % 2 + bytes + 1) / 2));
    orderHalves(board.profile(), data);
    data.erase(data.begin(), data.begin() + offset % 2);
    data.resize(bytes);
    return data;
}

WriteResult resultOfWrite(const Profile& profile, const Status& status, int address, const LayoutCheck& layout) {
    const QString caveat = redundancyCaveat(status.master.redundancy);
    const bool reaches =
        status.master.mode == Mode::Operate && status.stations[address].isRunning() && caveat.isEmpty();
    QString message;
    if (!caveat.isEmpty())
        message = Tr::tr("The outputs are stored on the board.") + u' ' + caveat;
    else if (!reaches)
        message = Tr::tr("The outputs are stored on the board. They take effect as soon as "
                         "the master is in Operate and the station exchanges data.");
    else if (profile.outputsReadable)
        message = Tr::tr("The outputs are written and read back.");
    else
        message = Tr::tr("The outputs are written. This gateway cannot read them back.");
    if (!layout.verified && !layout.confirmed)
        message += u' ' + unverifiedLayoutNotice();
    return {message, layout.verified, reaches};
}

QString describeEdits(const ByteEdits& edits) {
    QStringList parts;
    for (const project::ByteEdit& edit : edits)
        parts << Tr::tr("byte %1 = %2", edit.offset, hexNumber(edit.value, 2)) +
                     (edit.mask == 0xFF ? QString() : u'/' + hexNumber(edit.mask, 2));
    return parts.join(u", ");
}

/// Behind the last of the sorted edits from `start` on that fall into consecutive registers.
template <class Iterator>
Iterator endOfRun(Iterator start, Iterator last) {
    Iterator end = start + 1;
    while (end != last && end->offset / 2 <= (end - 1)->offset / 2 + 1)
        ++end;
    return end;
}

Error failedReadBack(const Bytes& found) {
    Error error(Tr::tr("The outputs do not read back as written. Another client, such as a PLC, may be writing them."));
    if (std::ranges::any_of(found, [](uint8_t byte) { return byte != 0; }))
        return error;
    return error.followedBy(
        Tr::tr("Or this gateway reads all outputs as zero. In that case the write has cleared the "
               "other outputs in the same registers, and the gateway profile must say that outputs are not readable."));
}

/// Edits with image offsets that fall into consecutive registers, and so go out in one request.
void writeRun(Board& board, std::span<const project::ByteEdit> edits,
              const std::function<void(ByteEdits edits, ByteEdits undo)>& beforeSending) {
    const int first = edits.front().offset / 2 * 2;
    const int bytes = edits.back().offset / 2 * 2 + 2 - first;
    const bool isReadable = board.profile().outputsReadable;
    board.awaitOwnWrites(); // The neighbours are written back as found, so they must not be found in an old copy.
    const Bytes before = isReadable ? readBytes(board, Direction::Output, first, bytes) : Bytes(bytes);
    Bytes data = before;
    ByteEdits undo;
    for (const project::ByteEdit& edit : edits) {
        undo.push_back({edit.offset, uint8_t(before[edit.offset - first] & edit.mask), edit.mask});
        data[edit.offset - first] = edit.appliedTo(data[edit.offset - first]);
    }
    Bytes ordered = data;
    orderHalves(board.profile(), ordered);
    beforeSending({edits.begin(), edits.end()}, undo);
    board.write(imageAddress(board.profile(), Direction::Output, first), packBytes(ordered));
    if (!isReadable)
        return;
    Bytes found;
    const bool readsBack = board.awaitCopy([&] {
        found = readBytes(board, Direction::Output, first, bytes);
        return std::ranges::all_of(edits, [&](const project::ByteEdit& edit) {
            return ((found[edit.offset - first] ^ data[edit.offset - first]) & edit.mask) == 0;
        });
    });
    if (!readsBack)
        throw failedReadBack(found);
    board.noteWritesShown(); // Either the copy shows the write, or the write changed nothing.
}

/// Without the present outputs, a register can be written only if the edits give every output bit in it.
void requireWholeRegisters(const Configuration& configuration, const ByteEdits& edits) {
    std::map<int, uint8_t> givenBits;
    for (const project::ByteEdit& edit : edits) {
        givenBits[edit.offset] |= edit.mask;
        givenBits.try_emplace(edit.offset ^ 1, 0);
    }
    const auto isAnOutput = [&](int offset) {
        return std::ranges::any_of(configuration.slaves, [=](const PlacedSlave& slave) {
            return offset >= slave.outputOffset && offset < slave.outputOffset + slave.outputBytes;
        });
    };
    for (const auto& [offset, bits] : givenBits)
        if (bits != 0xFF && isAnOutput(offset))
            throw Error(Tr::tr("This gateway does not show the outputs, so this write would clear the other outputs in "
                               "the same register. Write both bytes of each register."));
}

} // namespace

void requireReadableOutputs(const Profile& profile) {
    if (!profile.outputsReadable)
        throw Error(Tr::tr("This gateway does not show the outputs, so their present values are unknown."));
}

int mappedImageBytes(Board& board, Direction direction) {
    const project::MasterLimits& limits = board.profile().limits;
    const int mostWords = (direction == Direction::Input ? limits.inputBytes : limits.outputBytes) / 2;
    return 2 * greatestTaken(mostWords, [&](int words) {
               return gatewayTakes([&] { board.readWord(imageAddress(board.profile(), direction, 2 * (words - 1))); });
           });
}

std::optional<Bytes> readImage(Board& board, const Configuration& configuration, Direction direction,
                               project::Span span, const std::function<bool()>& giveWay) {
    Bytes image;
    image.reserve(span.bytes);
    for (const project::Span request : cutIntoRequests(configuration, direction, span, board.readLimit())) {
        if (giveWay && giveWay())
            return std::nullopt;
        append(image, readBytes(board, direction, request.offset, request.bytes));
    }
    return image;
}

bool hasLiveInputs(const Status& status, int address) {
    return status.master.exchangesData() && status.master.redundancy != RedundancyState::Failed &&
           status.stations[address].isRunning();
}

SlaveData readSlaveData(Board& board, const Configuration& configuration, int address) {
    const PlacedSlave& slave = placedSlave(configuration, address);
    const Status status = readStatus(board);
    SlaveData data{.layoutVerified = requireLayout(board, status, configuration).verified,
                   .stalled = isStalled(board, status),
                   .redundancy = status.master.redundancy};
    data.outputsRead = board.profile().outputsReadable;
    if (data.outputsRead) {
        board.awaitOwnWrites();
        data.outputs = readImage(board, configuration, Direction::Output, {slave.outputOffset, slave.outputBytes})
                           .value_or(Bytes());
    }
    if (hasLiveInputs(status, address) && !data.stalled)
        data.inputs = readImage(board, configuration, Direction::Input, {slave.inputOffset, slave.inputBytes});
    return data;
}

WriteResult writeOutputs(Board& board, const Configuration& configuration, int address, const ByteEdits& edits,
                         const WriteOptions& options) {
    const PlacedSlave& slave = placedSlave(configuration, address);
    std::vector<project::ByteEdit> sorted = edits;
    for (project::ByteEdit& edit : sorted) {
        if (edit.offset < 0 || edit.offset >= slave.outputBytes)
            throw Error(Tr::tr("%1 has %n output bytes, so there is no byte %2.", nullptr, slave.outputBytes,
                               configuration.sourceOf(slave).label(), edit.offset));
        edit.offset += slave.outputOffset;
    }
    std::ranges::stable_sort(sorted, {}, &project::ByteEdit::offset);
    board.link().requireWritable();
    bool sent = false;
    const auto beforeSending = [&](ByteEdits run, ByteEdits undo) {
        for (ByteEdits* list : {&run, &undo})
            for (project::ByteEdit& edit : *list)
                edit.offset -= slave.outputOffset;
        const bool isFirstRun = !std::exchange(sent, true);
        if (isFirstRun && options.isEvent)
            board.commandLog().push_back(
                {Commanded::Kind::Write, address, options.what.isEmpty() ? describeEdits(edits) : options.what});
        if (options.onSend)
            options.onSend(run, undo);
    };
    try {
        if (!board.profile().outputsReadable)
            requireWholeRegisters(configuration, sorted);
        const Status status = readStatus(board);
        if (options.approve)
            options.approve(status);
        const LayoutCheck layout = requireLayout(board, status, configuration);
        // The values would wait in the image, and reach the plant whenever the board wakes up.
        if (isStalled(board, status))
            throw Error(stallNotice());
        for (auto start = sorted.begin(); start != sorted.end();) {
            auto end = endOfRun(start, sorted.end());
            const project::Span run{start->offset, (end - 1)->offset + 1 - start->offset};
            const int firstBytes =
                cutIntoRequests(configuration, Direction::Output, run, board.profile().window.longestWrite())
                    .front()
                    .bytes;
            end = std::ranges::lower_bound(start, end, run.offset + firstBytes, {}, &project::ByteEdit::offset);
            writeRun(board, {start, end}, beforeSending);
            start = end;
        }
        return resultOfWrite(board.profile(), status, address, layout);
    } catch (const Error& error) {
        throw error.followedBy(sent ? Tr::tr("The outputs may or may not have changed, and the write is not repeated. "
                                             "Read them before you send again.")
                                    : Tr::tr("No output was changed."));
    }
}

Bytes readOutputArea(Board& board, project::Span span) {
    board.awaitOwnWrites();
    return readBytes(board, Direction::Output, span.offset, span.bytes);
}

void editOutputArea(Board& board, const ByteEdits& edits) {
    requireReadableOutputs(board.profile());
    for (auto start = edits.begin(); start != edits.end();) {
        const auto end = endOfRun(start, edits.end());
        writeRun(board, {start, end}, [](const ByteEdits&, const ByteEdits&) {});
        start = end;
    }
}

} // namespace pb::board
