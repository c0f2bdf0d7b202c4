// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/outputs/restoration.h"

namespace pb::online {
namespace {

/// The output bytes that some changes are about, as they will be after the restoring that is planned so far.
class PlannedOutputs {
public:
    PlannedOutputs(board::Board& board, const OutputChanges& changes) {
        for (const OutputChange& change : changes) {
            const int first = change.bytes.front().offset;
            const Bytes found = readOutputArea(board, {first, change.bytes.back().offset + 1 - first});
            for (const OutputChange::Byte& byte : change.bytes)
                m_values[byte.offset] = found[byte.offset - first];
        }
    }

    /// `value` is the member `before` or `written`.
    bool hold(const OutputChange& change, uint8_t OutputChange::Byte::*value) const {
        return std::ranges::all_of(change.bytes, [&](const OutputChange::Byte& byte) {
            return (m_values.at(byte.offset) & byte.mask) == byte.*value;
        });
    }

    void restore(const OutputChange& change) {
        for (const OutputChange::Byte& byte : change.bytes) {
            uint8_t& value = m_values[byte.offset];
            value = project::ByteEdit{byte.offset, byte.before, byte.mask}.appliedTo(value);
            m_masks[byte.offset] |= byte.mask;
        }
    }

    board::ByteEdits edits() const {
        board::ByteEdits all;
        for (const auto& [offset, mask] : m_masks)
            all.push_back({offset, m_values.at(offset), mask});
        return all;
    }

private:
    std::map<int, uint8_t> m_values, m_masks; ///< By offset.
};

std::optional<Restoration::Reason> reasonToLeave(const OutputChange& change, bool holdsWrittenValue,
                                                 const board::BoardRun& now) {
    if (!change.run.mayBe(now))
        return Restoration::Reason::OtherRun;
    if (!holdsWrittenValue)
        return Restoration::Reason::Overwritten;
    // Any other value that is still there is its own witness.
    if (change.wroteOnlyZeros() && !change.run.isSurely(now))
        return Restoration::Reason::UnprovenRun;
    return std::nullopt;
}

QString reasonText(const Restoration::Left& left) {
    switch (left.reason) {
    case Restoration::Reason::Overwritten:
        return Tr::tr("Another client or a download has changed the output since.");
    case Restoration::Reason::UnprovenRun:
        return Tr::tr("The board may have restarted or had a download since, so the output stays at zero.");
    case Restoration::Reason::OtherRun:
        break;
    }
    const QString cause = Tr::tr("The board has restarted or has had a download since.");
    const bool isStillOn = left.holdsWrittenValue && !left.change.wroteOnlyZeros();
    return isStillOn ? cause + u' ' + Tr::tr("The output STILL has the value that was written.") : cause;
}

} // namespace

QString Restoration::notice() const {
    QStringList lines;
    for (const Left& entry : left)
        lines << Tr::tr("Not restored: %1.", entry.change.label()) + u' ' + reasonText(entry);
    return lines.join(u'\n');
}

Restoration planRestoration(board::Board& board, const OutputChanges& changes, const board::BoardRun& now) {
    // A write that was not read back may have arrived, and not show yet.
    if (!std::ranges::all_of(changes, &OutputChange::wasReadBack))
        board.awaitCopy([] { return false; });

    PlannedOutputs outputs(board, changes);
    Restoration plan;
    for (auto change = changes.rbegin(); change != changes.rend(); ++change) {
        // A write that never showed may be there all the same, behind a gateway that shows old values or none.
        const bool isAsBefore = outputs.hold(*change, &OutputChange::Byte::before);
        const bool mayBeHidden = isAsBefore && !change->wasReadBack;
        if (isAsBefore && !mayBeHidden && change->run.mayBe(now))
            continue;
        const bool holdsWrittenValue = mayBeHidden || outputs.hold(*change, &OutputChange::Byte::written);
        if (const auto reason = reasonToLeave(*change, holdsWrittenValue, now)) {
            plan.left.push_back({*change, *reason, holdsWrittenValue && !mayBeHidden && change->run.mark == now.mark});
        } else {
            outputs.restore(*change);
            plan.restored.push_back(*change);
        }
    }
    plan.edits = outputs.edits();
    return plan;
}

} // namespace pb::online
